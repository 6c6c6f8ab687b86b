//! Clumsy code for the linter to read. It is not compiled.

fn total(prices: &Vec<u32>, is_member: bool) -> u32 {
    if prices.len() == 0 {
        return 0;
    }
    let mut sum = 0;
    for price in prices.iter().map(|price| round(price)) {
        sum = sum + (price + 0) * 1;
    }
    dbg!(sum);
    if is_member == false {
        if sum != (sum) {
            sum += 2 + 3;
        }
    }
    let total = if sum > 100 { sum } else { sum };
    total
}

//! Random programs, each built twice from the same tokens: by splicing code, and by calling closures.

use std::cell::RefCell;
use std::rc::Rc;

use tsm::code::{Code, code};

thread_local! {
    pub static EFFECTS: RefCell<Vec<i64>> = const { RefCell::new(Vec::new()) };
}

pub fn log(value: i64) -> i64 {
    EFFECTS.with_borrow_mut(|effects| effects.push(value));
    value % 1000
}

/// Logs when it is dropped.
pub struct Noisy(pub i64);

impl Drop for Noisy {
    fn drop(&mut self) {
        log(self.0 + 5000);
    }
}

#[derive(Clone)]
pub struct Program {
    pub code: Code<(i64, i64), i64>,
    pub run: Rc<dyn Fn(i64, i64) -> i64>,
}

macro_rules! program {
    ($($part:ident)* => |$x:tt, $y:tt| $body:tt) => {
        Program {
            code: code! { $(let box $part = $part.code;)* |$x: i64, $y: i64| -> i64 $body },
            run: {
                $(let $part = Rc::clone(&$part.run);)*
                Rc::new(move |$x: i64, $y: i64| -> i64 $body)
            },
        }
    };
}

fn leaf(rng: &mut fastrand::Rng) -> Program {
    match rng.u8(..9) {
        0 => program!(=> |x, _| { x }),
        1 => program!(=> |_, _| { 7 }),
        2 => program!(=> |x, y| { y - x }),
        3 => program!(=> |y, x| { log(y) - log(x) }),
        4 => program!(=> |x, y| { log(3) + y * 2 - x }),
        5 => program!(=> |x, y| { Noisy(x).0 + y }),
        6 => program!(=> |x, y| { if x < y { log(x) } else { -y } }),
        7 => program!(=> |x, y| { let x = Noisy(x ^ y); x.0.signum() }),
        _ => program!(=> |log, _| { log.pow(2) % 13 }),
    }
}

fn tree(rng: &mut fastrand::Rng, depth: u32) -> Program {
    if depth == 0 {
        return leaf(rng);
    }
    let shallower = rng.u32(..depth);
    let (f, g) = (tree(rng, depth - 1), tree(rng, shallower));
    match rng.u8(..9) {
        0 => program!(f g => |x, y| { f(g(y, x), y) }),
        1 => program!(f g => |x, y| { f(log(x), g(-2, y)) }),
        2 => program!(f g => |x, y| { 3 * f(y, x) - g(x, x) }),
        3 => program!(f g => |y, x| { -f(Noisy(x).0, 1) + log(g(y, 4).abs()) }),
        4 => program!(f g => |x, y| { let mut x = x; let y = f(x, { x += 1; x - y }); g(x, y) }),
        5 => program!(f g => |x, y| { (0..2).map(|x| f(x, y)).sum::<i64>() + g(y, x) }),
        6 => program!(f g => |x, y| { match f(x, y) { y if y > x => g(y, x), x => x } }),
        7 => program!(f g => |x, y| { 'a: { f(if x > 2 { break 'a g(x, y) } else { x }, y) } }),
        _ => program!(f g => |x, y| {
            let mut value = 0;
            for i in 0..3 {
                value += f(if g(i, x) % 2 == 0 { continue } else { i }, y);
            }
            value % 100
        }),
    }
}

/// `TSM_CODE_PROGRAMS` asks for more.
pub fn sample() -> Vec<Program> {
    let count = std::env::var("TSM_CODE_PROGRAMS").map_or(60, |count| count.parse().unwrap());
    let mut rng = fastrand::Rng::with_seed(5);
    (0..count).map(|index| tree(&mut rng, 1 + index % 3)).collect()
}

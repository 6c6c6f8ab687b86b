use tsm::html;

fn main() {
    let _ = html!("<iframe>{1}</iframe>");
    let _ = html!("<!doctype {1}>");
    let _ = html!("&#{1};");
    let _ = html!("<title></tit{1}</title>");
}

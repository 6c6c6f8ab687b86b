use tsm::html;

fn main() {
    let _ = html! { <div clas="a"></div> };
    let _ = html! { <div><b>a</div> };
    let _ = html! { <p>{std::time::Duration::ZERO}</p> };
}

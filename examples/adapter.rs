//! The whole protocol by hand, around an archive that keeps every Pareto point, minimising.
//! It needs no crate; in a Cargo project, serde_json with the feature `float_roundtrip` reads the requests.
//!
//!     rustc -O -o adapter examples/adapter.rs && paretocheck fuzz --exec ./adapter
use std::io::BufRead;

type Point = Vec<f64>;

fn at_least_as_good(a: &Point, b: &Point) -> bool {
    a.iter().zip(b).all(|(x, y)| x <= y)
}

fn add(members: &mut Vec<Point>, point: Point) {
    if !members.iter().any(|member| at_least_as_good(member, &point)) {
        members.retain(|member| !at_least_as_good(&point, member));
        members.push(point);
    }
}

/// Infinities come as the strings "Infinity" and "-Infinity".
fn points_in(request: &str) -> Vec<Point> {
    let rows = &request[request.find("[[").unwrap() + 2..request.find("]]").unwrap()];
    let value = |text: &str| text.trim_matches('"').parse().unwrap();
    rows.split("],[").map(|row| row.split(',').map(value).collect()).collect()
}

fn main() {
    let mut members = Vec::new();
    for line in std::io::stdin().lock().lines() {
        let request = line.unwrap();
        if request.contains(r#""op":"hello""#) {
            let accepts = r#"{"senses":["min"],"maxSamples":300}"#;
            println!(r#"{{"protocol":1,"name":"Rust archive","claims":["pareto-front"],"accepts":{accepts}}}"#);
        } else if request.contains(r#""op":"reset""#) {
            members.clear();
            println!(r#"{{"ok":true}}"#);
        } else {
            points_in(&request).into_iter().for_each(|point| add(&mut members, point));
            // Debug output has every digit that is needed.
            let listed = format!("{members:?}").replace("-inf", r#""-Infinity""#).replace("inf", r#""Infinity""#);
            println!(r#"{{"archive":{listed}}}"#);
        }
    }
}

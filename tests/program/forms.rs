//! Any pair, any binary form, and Pell's equation.

use crate::run::{feed, json, objects, run};
use brillhart::BigInt;
use serde_json::{Value, json};

fn integer(value: &Value) -> BigInt {
    value.as_str().unwrap().parse().unwrap()
}

/// The reader evaluates each side of an equation, and refuses one whose sides differ.
fn assert_equations_hold(text: &str) {
    let equations: String =
        text.split_inclusive('\n').filter(|line| line.contains(" = ")).collect();
    let checked = feed("prime", equations.clone());
    assert!(checked.code == 0 && !equations.is_empty(), "{}", checked.stderr);
}

#[test]
fn every_identity_beside_a_mirror_holds() {
    let pairs: String = (1..40).map(|a| format!(" 41/{a}")).skip(1).collect();
    assert_equations_hold(
        &run(&format!("identities --mirror --all 829/100 829/125 {pairs}")).stdout,
    );
    for found in json("identities --mirror --all 829/100") {
        let terms = Vec::from_iter(found["terms"].as_array().unwrap().iter().map(integer));
        let sign = if found["sign"] == "+" { 1 } else { -1 };
        let left = &terms[0] * &terms[1] + sign * &terms[2] * &terms[3];
        assert_eq!((left, &found["mirror"]), (integer(&found["multiplier"]) * 829, &json!("257")));
    }
    assert_eq!(run("identities --mirror 829").stdout, run("identities 829").stdout);
    assert!(
        run("identities --mirror 10/4 3/8").stdout.lines().all(|line| line.contains(": none ("))
    );
}

#[test]
fn a_definite_form_gives_one_of_each_opposite_pair() {
    for [a, b, c] in [[1i64, 1, 1], [2, -1, 3], [-2, 2, -4], [4, 4, 10]] {
        let form = format!("--form '{a}x^2+({b})xy+({c})y^2'");
        assert_equations_hold(&run(&format!("squares {form} -60..60")).stdout);
        for (n, found) in (-60..).zip(json(&format!("squares {form} -60..60"))) {
            let half = (0..10).flat_map(|x| (-10..10).map(move |y| (x, y)));
            let points =
                half.filter(|&(x, y)| (x > 0 || y >= 0) && a * x * x + b * x * y + c * y * y == n);
            let listed = found["representations"].as_array().unwrap().iter();
            let listed = listed.map(|point| (integer(&point["x"]), integer(&point["y"])));
            assert!(listed.eq(points.map(|(x, y)| (x.into(), y.into()))), "{form} {n}");
            assert!(found["automorph"].is_null());
        }
    }
}

#[test]
fn an_equation_is_an_input() {
    assert_eq!(run("squares 'x^2+3xy+y^2 = 829'"), run("squares --form x^2+3xy+y^2 829"));
    assert_equations_hold(&run("squares --form -x^2+61y^2 -30..30").stdout);
}

#[test]
fn a_period_has_a_limit_and_can_be_stopped() {
    let stopped = run("pell 10^40+12345678901234567 --timeout 0 --format json");
    assert_eq!((stopped.code, &objects(&stopped.stdout)[0]["complete"]), (3, &json!(false)));
    let refused = run("pell 10^36+123456789012345 13");
    assert!(
        refused.code == 2 && refused.stderr.contains("limit") && refused.stdout.starts_with("13: ")
    );
    assert_eq!(run("pell √61"), run("pell 61"));
}

/// What the script prints. It runs on after an error, which goes to standard error.
fn gp(script: String) -> String {
    let mut command = assert_cmd::Command::new("gp");
    let output = command.args(["-q", "-f", "-s", "100M"]).write_stdin(script).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    String::from_utf8(output.stdout).unwrap()
}

fn gp_rows(rows: impl Iterator<Item = [Value; 2]>) -> String {
    Value::from_iter(rows.map(Value::from_iter)).to_string().replace('"', "")
}

#[test]
#[ignore = "needs gp"]
fn classes_of_solutions_are_those_of_qfbsolve() {
    let equations =
        gp("setrand(1); for(k = 1, 2000, until(!issquare(b^2 - 4*a*c) && (a > 0 || b^2 > 4*a*c), \
        [a, b, c] = vector(3, j, random(41) - 20)); [x, y] = vector(2, j, random(601) - 300); \
        n = if(k % 3, a*x^2 + b*x*y + c*y^2, random(2000) * (b^2 - 4*a*c) + k % 2); \
        if(b^2 < 4*a*c, n = abs(n)); print(a, \"x^2+(\", b, \")xy+(\", c, \")y^2 = \", n + !n))\n"
            .into());
    // Two solutions are in one class when the substitution from one to the other is integral.
    let mut script = "same(f, n, u, v) = my([a, b, c] = f, w = (u[1]*v[2] - u[2]*v[1]) / n, \
        t = (2*a*u[1]*v[1] + b*(u[1]*v[2] + u[2]*v[1]) + 2*c*u[2]*v[2]) / n); \
        denominator([(t - b*w)/2, (t + b*w)/2, a*w, c*w]) == 1;\n\
        check(f, n, ours, m) = my(q = Qfb(f[1], f[2], f[3]), theirs = qfbsolve(q, n, 3), d = q.disc); \
        my(is_same = (u, v) -> if(d > 0, same(f, n, u, v), u == v || u == -v)); \
        my(units = if(d > 0, 1, my(e = d / content(f)^2); if(e == -3, 3, e == -4, 2, 1))); \
        if(d > 0, m = matconcat(m~); if(matdet(m) != 1 || m~ * Mat(q) * m != Mat(q), return(0))); \
        for(k = 1, #ours, if(qfeval(q, ours[k]) != n || #select(v -> is_same(ours[k], v), ours) != 1, return(0))); \
        for(k = 1, #theirs, if(!#select(v -> is_same(theirs[k], v), ours), return(0))); \
        #ours <= units * #theirs;\n"
        .to_owned();
    let answers = objects(&feed("squares --format json", equations).stdout);
    for found in &answers {
        let points = found["representations"].as_array().unwrap().iter();
        let points = gp_rows(points.map(|point| [point["x"].clone(), point["y"].clone()]));
        let call = format!("{}, {}, {points}, {}", found["form"], found["n"], found["automorph"]);
        script += &format!("v = [{}]; if(!call(check, v), print(v));\n", call.replace('"', ""));
    }
    assert_eq!((answers.len(), gp(script)), (2000, String::new()));
}

#[test]
#[ignore = "needs gp"]
fn pell_solutions_are_those_of_quadunit() {
    let mut script = String::new();
    for found in json("pell 2..1500 10^9..10^9+30").iter().filter(|found| found["reason"].is_null())
    {
        let least = if found["negative"].is_null() { found } else { &found["negative"] };
        let [n, x, y] = [&found["n"], &found["x"], &found["y"]].map(integer);
        let [first_x, first_y] = [&least["x"], &least["y"]].map(integer);
        script += &format!(
            "u = quadunit(4*{n}); v = if(norm(u) < 0, u^2, u); \
             if([real(u), imag(u), real(v), imag(v)] != [{first_x}, {first_y}, {x}, {y}], print({n}));\n"
        );
    }
    assert_eq!((script.lines().count(), gp(script)), (1493, String::new()));
}

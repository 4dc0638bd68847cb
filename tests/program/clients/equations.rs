//! A program written against release 0.2.0 of the library. It uses every public item that the
//! earlier releases lack, and must compile and pass unedited.

use brillhart::{
    BigInt, BigUint, BinaryForm, Control, Equation, EquationObstruction, EquationSolutions, Error,
    Family, Orbits, Point, Region, Row, Rule, Run, SolutionList, Substitution,
};

type Checked = Result<(), Box<dyn std::error::Error + Send + Sync>>;

fn reason(coefficients: [i32; 6]) -> EquationObstruction {
    Equation::new(coefficients).solve(&Control::new()).unwrap().obstructions()[0].clone()
}

#[test]
fn the_rows_of_a_run_are_points() -> Checked {
    let run = Run::new(&829u32.into(), &246u32.into(), &Control::new())?;
    let rows: Vec<Row> = run.rows().collect();
    let row: Row = run.row(4).ok_or("there are ten rows")?;
    let (r, y): (&BigUint, &BigInt) = (&row.r, &row.y);
    assert_eq!((r, y), (&64u32.into(), &7.into()));
    assert_eq!(row.dot(&rows[4]), (2 * 829).into());
    assert_eq!(row.cross(&rows[4]), (-829).into());
    assert_eq!(run.palindrome()?.grid_steps(4), Some((2.into(), 1.into())));
    Ok(())
}

#[test]
fn an_equation_is_solved_listed_and_counted() -> Checked {
    let control = Control::new();
    let equation = Equation::new([1, 0, -5, 0, 0, -4]).or_constant(4).with_hints([2u32.into()]);
    assert!(equation.holds_at(&Point::new(1, 1)));
    let found: EquationSolutions = equation.solve(&control)?;
    assert!(!found.has_probable_prime() && found.obstructions().is_empty());
    assert_eq!(found.count(&Region::all(), &control)?, None);

    let list: SolutionList = found.list(&Region::all().positive().within(4u32), &control)?;
    assert!(list.total().is_some_and(|total| total.to_string() == "3"));
    assert_eq!(Vec::from_iter(list), [(1, 1), (3, 1), (4, 2)].map(|(x, y)| Point::new(x, y)));

    let roots = Equation::in_one_unknown([1, 0, -9]).solve(&control)?;
    assert_eq!(roots.count(&Region::all(), &control)?, Some(2u32.into()));
    let residues = Equation::congruence([1, 0, 1], 65u32).solve(&control)?;
    assert_eq!(residues.list(&Region::all(), &control)?.next(), Some(Point::new(8, 0)));
    Ok(())
}

#[test]
fn a_rule_gives_every_solution() -> Checked {
    let pell = Equation::new([1, 0, -2, 0, 0, -1]);
    let found = pell.solve(&Control::new())?;
    let rule: &Rule = found.rule()?;
    assert!(!rule.is_finite() && !rule.every_pair && rule.points.is_empty());
    let orbits: &Orbits = rule.orbits.as_ref().ok_or("a hyperbola has orbits")?;
    let (_, shift): (&Substitution, &Point) = (&orbits.matrix, &orbits.shift);
    let next = orbits.after(&orbits.starts[0]);
    assert!(pell.holds_at(&next) && orbits.before(&next) == orbits.starts[0]);
    assert_eq!(*shift, Point::new(0, 0));

    let line = Equation::new([0, 0, 0, 91, 64, -1]);
    let found = line.solve(&Control::new())?;
    let family: &Family = &found.rule()?.families[0];
    assert_eq!(family.at(&0.into()), Point::new(family.x[0].clone(), family.y[0].clone()));
    assert!(line.holds_at(&family.at(&5.into())) && !family.skips_zero);
    Ok(())
}

#[test]
fn none_has_a_reason() -> Checked {
    let named = |reason: EquationObstruction| match reason {
        EquationObstruction::NoRealSolution => "real".into(),
        EquationObstruction::Modulus(modulus) => format!("mod {modulus}"),
        EquationObstruction::Irrational(discriminant) => format!("root of {discriminant}"),
        EquationObstruction::Fractions => "fractions".into(),
        EquationObstruction::Product(n) => format!("product {n}"),
        EquationObstruction::Form { form, n, answer, .. } => {
            format!("{form} = {n}, {}", answer.points.len())
        }
        EquationObstruction::NotWhole { form, n, divisor, .. } => format!("{form} {n} {divisor}"),
        _ => "later".into(),
    };
    assert_eq!(named(reason([1, 0, 1, 1, 0, 5])), "real");
    assert_eq!(named(reason([0, 0, 0, 2, 4, 1])), "mod 2");
    assert_eq!(Error::OverLimit("too many").to_string(), "too many");

    let found = BinaryForm::new(1, 0, 27).solutions(&103.into(), &Control::new())?;
    let (other, point): (BinaryForm, Point) = found.other_form.ok_or("another class has it")?;
    assert_eq!(other.value(&point), 103.into());
    Ok(())
}

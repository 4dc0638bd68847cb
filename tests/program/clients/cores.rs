//! A program written against release 0.3.0 of the library. It uses every public item that the
//! earlier releases lack, and must compile and pass unedited.

use brillhart::{
    BigInt, BigUint, Control, Core, Equation, Level, Region, Run, Shape, Shapes, shapes,
};

type Checked = Result<(), Box<dyn std::error::Error + Send + Sync>>;

#[test]
fn a_run_is_two_mirrored_ends_round_a_core() -> Checked {
    let run = Run::new(&829u32.into(), &125u32.into(), &Control::new())?;
    let core: Core = run.triangle().ok_or("the pair is coprime")?.core();
    assert_eq!(core.end(), [6u32, 1, 1].map(BigUint::from));
    assert_eq!(core.quotients(), [1u32, 2].map(BigUint::from));
    assert_eq!(core.continuants(), [3u32, 1, 2, 1].map(BigUint::from));
    assert_eq!(core.form(), [3u32, 3, 1].map(BigUint::from));
    assert_eq!(core.point(), [13u32, 7].map(BigUint::from));
    assert_eq!(core.remainder_from_end(2), Some(125u32.into()));
    assert_eq!(core.triangle().run().n(), run.n());
    let levels: Vec<Level> = core.descent().collect();
    assert_eq!(levels.last().map(|level| &level.n), Some(&3u32.into()));
    Ok(())
}

#[test]
fn the_cores_of_one_gap_have_few_shapes() -> Checked {
    let found: Shapes = shapes(1)?;
    let shape: &Shape = &found.listed[0];
    let (difference, between): (&BigInt, &Vec<BigUint>) = (&shape.difference, &shape.between);
    assert!(*difference == BigInt::from(-1) && between.is_empty() && shape.is_even());
    assert_eq!(shape.least_pair(), (3u32.into(), 2u32.into()));
    assert!(!found.has_endless_family && shapes(2)?.has_endless_family);
    Ok(())
}

#[test]
fn a_region_may_allow_zero() -> Checked {
    let solutions = Equation::new([1, 0, 1, 0, 0, -25]).solve(&Control::new())?;
    assert_eq!(solutions.count(&Region::all().nonnegative(), &Control::new())?, Some(4u32.into()));
    Ok(())
}

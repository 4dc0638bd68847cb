//! The arithmetic inside a hole or a condition. Loosest first:
//!
//! `or`, `and`, `not`, comparisons, `+ -`, `* / %`, a leading `-`, `^`, `list[place]`.
//! `/` rounds down, places count from 1, and true and false are 1 and 0.

use super::functions::call;
use super::nesting::deeper;
use super::value::{Fault, Scope, Value};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Pow, Zero};

const LEVELS: [&[&str]; 5] =
    [&["or "], &["and "], &["==", "!=", "<=", ">=", "<", ">"], &["+", "-"], &["*", "/", "%"]];
const COMPARISONS: usize = 2;
/// A product or a power may have about 1,000 digits, so that no value takes long.
const MOST_BITS: u64 = 3322;
/// A chain such as a + b + c is a tree as deep as it is long.
const MOST_OPERATIONS: usize = 100;

#[derive(Debug)]
pub enum Expression {
    Number(BigInt),
    Name(&'static str),
    List(Vec<Expression>),
    Call(&'static str, Vec<Expression>),
    Entry(Box<[Expression; 2]>),
    Operation(&'static str, Box<[Expression; 2]>),
}

impl Expression {
    pub fn parse(text: &'static str) -> Result<Self, Fault> {
        let mut parser = ExpressionParser { rest: text, depth: 0, operations: 0 };
        let expression = parser.level(0)?;
        match parser.rest.trim() {
            "" => Ok(expression),
            rest => Err(format!("`{rest}` is left over in `{text}`{}", advice_on(rest))),
        }
    }

    /// Expressions with commas between them, after a `(`. Returns what follows the `)` too.
    pub fn parse_arguments(text: &'static str) -> Result<(Vec<Self>, &'static str), Fault> {
        let mut parser = ExpressionParser { rest: text, depth: 0, operations: 0 };
        Ok((parser.until(")")?, parser.rest))
    }

    pub fn evaluate(&self, scope: &Scope) -> Result<Value, Fault> {
        match self {
            Self::Number(number) => Ok(number.into()),
            Self::Name(name) => scope.get(name).cloned(),
            Self::List(entries) => {
                let number = |entry: &Self| entry.evaluate(scope)?.number().map(Value::from);
                Ok(Value::List(entries.iter().map(number).collect::<Result<_, _>>()?))
            }
            Self::Call("if", arguments) if arguments.len() == 3 => {
                let chosen = if arguments[0].evaluate(scope)?.is_true()? { 1 } else { 2 };
                arguments[chosen].evaluate(scope)
            }
            Self::Call(name, arguments) => {
                let values = arguments.iter().map(|argument| argument.evaluate(scope));
                call(name, &values.collect::<Result<Vec<_>, _>>()?)
            }
            Self::Entry(parts) => {
                let list = parts[0].evaluate(scope)?;
                let place = parts[1].evaluate(scope)?.index()?;
                let entry = list.entries()?.get(place.wrapping_sub(1));
                entry.cloned().ok_or_else(|| format!("there is no entry {place}"))
            }
            Self::Operation(operator, sides) => {
                let left = sides[0].evaluate(scope)?;
                match *operator {
                    "and " if !left.is_true()? => Ok(false.into()),
                    "or " if left.is_true()? => Ok(true.into()),
                    _ => operate(operator, left.number()?, &sides[1].evaluate(scope)?),
                }
            }
        }
    }
}

/// What to write instead, if the text starts with an operator from another language.
fn advice_on(rest: &str) -> String {
    let spellings = [
        ("=", "=="),
        ("≡", "=="),
        ("&&", "and"),
        ("||", "or"),
        ("mod", "%"),
        ("·", "*"),
        ("−", "-"),
        ("²", "^2"),
    ];
    let found = spellings.into_iter().find(|(typed, _)| rest.trim_start().starts_with(typed));
    found.map(|(typed, ours)| format!("; write `{ours}` in place of `{typed}`")).unwrap_or_default()
}

fn operate(operator: &str, left: &BigInt, right_value: &Value) -> Result<Value, Fault> {
    let right = right_value.number()?;
    let too_long = || Fault::from("a value would have more than 1,000 digits");
    let if_short =
        |value: BigInt| if value.bits() > MOST_BITS { Err(too_long()) } else { Ok(value) };
    // A power that passes this test is at most twice as long as the limit.
    if operator == "^"
        && left.bits().saturating_sub(1).saturating_mul(right_value.index()? as u64) > MOST_BITS
    {
        return Err(too_long());
    }
    Ok(match operator {
        "+" => (left + right).into(),
        "-" => (left - right).into(),
        "*" => if_short(left * right)?.into(),
        "/" | "%" if right.is_zero() => return Err("a division by 0".into()),
        "/" => left.div_floor(right).into(),
        "%" => left.mod_floor(right).into(),
        "^" => if_short(Pow::pow(left, right_value.index()?))?.into(),
        "==" => (left == right).into(),
        "!=" => (left != right).into(),
        "<=" => (left <= right).into(),
        ">=" => (left >= right).into(),
        "<" => (left < right).into(),
        ">" => (left > right).into(),
        // `and` or `or`, which the left side has not decided.
        _ => right_value.is_true()?.into(),
    })
}

struct ExpressionParser {
    rest: &'static str,
    depth: usize,
    operations: usize,
}

impl ExpressionParser {
    fn take(&mut self, token: &str) -> bool {
        let after = self.rest.trim_start().strip_prefix(token);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn expect(&mut self, token: &str) -> Result<(), Fault> {
        if self.take(token) {
            Ok(())
        } else {
            Err(format!("`{token}` is missing{}", advice_on(self.rest)))
        }
    }

    /// Whatever stands inside brackets or after a prefix is read through this.
    fn nested(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<Expression, Fault>,
    ) -> Result<Expression, Fault> {
        self.depth = deeper(self.depth)?;
        let inner = read(self)?;
        self.depth -= 1;
        Ok(inner)
    }

    fn inner(&mut self) -> Result<Expression, Fault> {
        self.nested(|parser| parser.level(0))
    }

    fn count_operation(&mut self) -> Result<(), Fault> {
        self.operations += 1;
        if self.operations > MOST_OPERATIONS {
            return Err(format!("a value has more than {MOST_OPERATIONS} operations"));
        }
        Ok(())
    }

    fn level(&mut self, level: usize) -> Result<Expression, Fault> {
        if level == COMPARISONS && self.take("not ") {
            let denied = self.nested(|parser| parser.level(level))?;
            return Ok(operation("==", denied, Expression::Number(BigInt::ZERO)));
        }
        let Some(operators) = LEVELS.get(level) else { return self.power() };
        let mut left = self.level(level + 1)?;
        while let Some(operator) = operators.iter().find(|operator| self.take(operator)) {
            self.count_operation()?;
            left = operation(operator, left, self.level(level + 1)?);
        }
        Ok(left)
    }

    fn power(&mut self) -> Result<Expression, Fault> {
        if self.take("-") {
            return Ok(operation("-", Expression::Number(BigInt::ZERO), self.nested(Self::power)?));
        }
        let mut base = self.atom()?;
        while self.take("[") {
            self.count_operation()?;
            base = Expression::Entry(Box::new([base, self.inner()?]));
            self.expect("]")?;
        }
        if self.take("^") { Ok(operation("^", base, self.nested(Self::power)?)) } else { Ok(base) }
    }

    fn atom(&mut self) -> Result<Expression, Fault> {
        if self.take("(") {
            let inner = self.inner()?;
            self.expect(")")?;
            return Ok(inner);
        }
        if self.take("[") {
            return Ok(Expression::List(self.until("]")?));
        }
        let text = self.rest.trim_start();
        let length = text.find(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        let (word, rest) = text.split_at(length.unwrap_or(text.len()));
        self.rest = rest;
        if word.is_empty() {
            Err(format!("a number or a name is missing before `{rest}`"))
        } else if word.starts_with(|first: char| first.is_ascii_digit()) {
            let number = word.parse().ok().filter(|number: &BigInt| number.bits() <= MOST_BITS);
            let fault = "a number has at most 1,000 digits and no letters; multiply with *";
            number.map(Expression::Number).ok_or_else(|| fault.into())
        } else if self.take("(") {
            Ok(Expression::Call(word, self.until(")")?))
        } else {
            Ok(Expression::Name(word))
        }
    }

    fn until(&mut self, closing: &str) -> Result<Vec<Expression>, Fault> {
        let mut entries = vec![self.inner()?];
        while self.take(",") {
            self.count_operation()?;
            entries.push(self.inner()?);
        }
        self.expect(closing)?;
        Ok(entries)
    }
}

fn operation(operator: &'static str, left: Expression, right: Expression) -> Expression {
    Expression::Operation(operator, Box::new([left, right]))
}

//! The arithmetic inside a hole or a condition. Loosest first:
//!
//! `or`, `and`, `not`, comparisons, `+ -`, `* / %`, a leading `-`, `^`, `list[place]`.
//! `/` rounds down, places count from 1, and true and false are 1 and 0.

use super::functions::call;
use super::value::{Fault, Scope, ScriptValue};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Pow, Zero};

const LEVELS: [&[&str]; 5] =
    [&["or "], &["and "], &["==", "!=", "<=", ">=", "<", ">"], &["+", "-"], &["*", "/", "%"]];
const COMPARISONS: usize = 2;

#[derive(Debug)]
pub enum Expression {
    Number(u64),
    Name(&'static str),
    List(Vec<Expression>),
    Call(&'static str, Vec<Expression>),
    Entry(Box<[Expression; 2]>),
    Operation(&'static str, Box<[Expression; 2]>),
}

impl Expression {
    pub fn parse(text: &'static str) -> Result<Self, Fault> {
        let mut parser = ExpressionParser { rest: text };
        let expression = parser.level(0)?;
        match parser.rest.trim() {
            "" => Ok(expression),
            rest => Err(format!("`{rest}` is left over in `{text}`")),
        }
    }

    /// Expressions with commas between them, after a `(`. Returns what follows the `)` too.
    pub fn parse_arguments(text: &'static str) -> Result<(Vec<Self>, &'static str), Fault> {
        let mut parser = ExpressionParser { rest: text };
        Ok((parser.until(")")?, parser.rest))
    }

    pub fn evaluate(&self, scope: &Scope) -> Result<ScriptValue, Fault> {
        match self {
            Self::Number(number) => Ok((*number).into()),
            Self::Name(name) => scope.get(name).cloned(),
            Self::List(entries) => {
                let numbers = entries.iter().map(|entry| entry.evaluate(scope)?.number().cloned());
                Ok(ScriptValue::List(numbers.collect::<Result<_, _>>()?))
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
                entry
                    .cloned()
                    .map(ScriptValue::from)
                    .ok_or_else(|| format!("there is no entry {place}"))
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

fn operate(operator: &str, left: &BigInt, right_value: &ScriptValue) -> Result<ScriptValue, Fault> {
    let right = right_value.number()?;
    Ok(match operator {
        "+" => (left + right).into(),
        "-" => (left - right).into(),
        "*" => (left * right).into(),
        "/" | "%" if right.is_zero() => return Err("a division by 0".into()),
        "/" => left.div_floor(right).into(),
        "%" => left.mod_floor(right).into(),
        "^" => Pow::pow(left, right_value.index()?).into(),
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
}

impl ExpressionParser {
    fn take(&mut self, token: &str) -> bool {
        let after = self.rest.trim_start().strip_prefix(token);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn expect(&mut self, token: &str) -> Result<(), Fault> {
        if self.take(token) { Ok(()) } else { Err(format!("`{token}` is missing")) }
    }

    fn level(&mut self, level: usize) -> Result<Expression, Fault> {
        if level == COMPARISONS && self.take("not ") {
            return Ok(operation("==", self.level(level)?, Expression::Number(0)));
        }
        let Some(operators) = LEVELS.get(level) else { return self.power() };
        let mut left = self.level(level + 1)?;
        while let Some(operator) = operators.iter().find(|operator| self.take(operator)) {
            left = operation(operator, left, self.level(level + 1)?);
        }
        Ok(left)
    }

    fn power(&mut self) -> Result<Expression, Fault> {
        if self.take("-") {
            return Ok(operation("-", Expression::Number(0), self.power()?));
        }
        let mut base = self.atom()?;
        while self.take("[") {
            base = Expression::Entry(Box::new([base, self.level(0)?]));
            self.expect("]")?;
        }
        if self.take("^") { Ok(operation("^", base, self.power()?)) } else { Ok(base) }
    }

    fn atom(&mut self) -> Result<Expression, Fault> {
        if self.take("(") {
            let inner = self.level(0)?;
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
        } else if let Ok(number) = word.parse() {
            Ok(Expression::Number(number))
        } else if self.take("(") {
            Ok(Expression::Call(word, self.until(")")?))
        } else {
            Ok(Expression::Name(word))
        }
    }

    fn until(&mut self, closing: &str) -> Result<Vec<Expression>, Fault> {
        let mut entries = vec![self.level(0)?];
        while self.take(",") {
            entries.push(self.level(0)?);
        }
        self.expect(closing)?;
        Ok(entries)
    }
}

fn operation(operator: &'static str, left: Expression, right: Expression) -> Expression {
    Expression::Operation(operator, Box::new([left, right]))
}

//! Times one row: the peer, any baseline, and brillhart on every core and on one. Their answers
//! must agree.

use crate::answers::{Reading, later_numbers};
use crate::rows::{Inputs, Peer, Row};
use crate::table::{Seconds, Times};
use crate::{Fallible, pty};
use std::fs::{File, read_to_string};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::time::Instant;

/// A row is run again, up to `MOST_RUNS` times, until it has taken this long. The fastest run counts.
const ENOUGH_SECONDS: f64 = 6.0;
const MOST_RUNS: usize = 25;

/// brillhart's exit code when its time limit stops it.
const STOPPED: i32 = 3;

struct Contender {
    command: Command,
    input: PathBuf,
    reading: Reading,
    best: f64,
}

impl Contender {
    fn new(command: Command, input: &Path, reading: Reading) -> Self {
        Self { command, input: input.into(), reading, best: f64::MAX }
    }

    fn run(&mut self, output: &Path) -> Fallible<ExitStatus> {
        self.command.stdin(File::open(&self.input)?).stdout(File::create(output)?);
        let start = Instant::now();
        let status = self.command.status()?;
        self.best = self.best.min(start.elapsed().as_secs_f64());
        Ok(status)
    }

    /// The number of answers, and a digest of them.
    fn answers(&self, text: &str) -> (usize, u64) {
        let mut digest = DefaultHasher::new();
        text.lines().for_each(|line| (self.reading)(line).hash(&mut digest));
        (text.lines().count(), digest.finish())
    }
}

/// A peer that has no threads has the same time for both.
fn seconds(contenders: &[Contender]) -> Option<Seconds> {
    Some([contenders.first()?.best, contenders.last()?.best])
}

/// A `baseline` is another build of brillhart, which `baseline_seconds` may stop.
pub fn compare(
    row: &Row,
    baseline: Option<&str>,
    baseline_seconds: Option<u32>,
    folder: &Path,
) -> Fallible<Times> {
    let lines = row.inputs.lines();
    let count = match row.inputs {
        Inputs::Range(first, last) => (last + 1 - first) as usize,
        Inputs::Named(count) => count,
        _ => lines.len(),
    };
    let (input, peer_input) = (folder.join("input"), folder.join("peer input"));
    let left_side = if let Inputs::Equations(left_side, _) = row.inputs { left_side } else { "" };
    std::fs::write(&input, String::from_iter(lines.iter().flat_map(|n| [left_side, n, "\n"])))?;
    std::fs::write(&peer_input, lines.join("\n") + "\n")?;

    // One contender on every core, and one on a single thread.
    let brillhart = |program: &str, kernel: Option<&str>, input: &Path| {
        Vec::from([&[][..], &["--threads", "1"]].map(|threads| {
            let mut command = Command::new(program);
            command.args(row.arguments).args(threads);
            command.envs(kernel.map(|kernel| ("BRILLHART_KERNEL", kernel)));
            if matches!(row.inputs, Inputs::Pair(_) | Inputs::Range(..)) {
                command.args(lines[0].trim_matches(['[', ']']).split(','));
            }
            Contender::new(command, input, row.reading)
        }))
    };
    let mut peers = match row.peer {
        Peer::Alone(_) => Vec::new(),
        Peer::Gp(expression, reading) => {
            vec![Contender::new(gp(row, expression, &peer_input)?, &peer_input, reading)]
        }
        Peer::GnuFactor => vec![Contender::new(Command::new("factor"), &input, later_numbers)],
        Peer::Portable => brillhart(pty::PROGRAM, Some("portable"), &input),
        Peer::Typed(product) => {
            std::fs::write(&peer_input, format!("{product}\n").repeat(count))?;
            brillhart(pty::PROGRAM, None, &peer_input)
        }
    };
    let kernel = matches!(row.peer, Peer::Portable).then_some("avx2");
    let mut ours = brillhart(pty::PROGRAM, kernel, &input);
    let mut older = baseline.map_or(Vec::new(), |program| brillhart(program, kernel, &input));
    for Contender { command, .. } in &mut older {
        command.args(baseline_seconds.map(|seconds| format!("--timeout={seconds}")));
        command.stderr(Stdio::null());
    }

    let output = folder.join("output");
    let answers = first_run(row, count, peers.iter_mut().chain(&mut ours), &output)?;
    let mut excuse = None;
    for contender in &mut older {
        excuse = match (contender.run(&output)?.code(), baseline_seconds) {
            (Some(0), _) if contender.answers(&read_to_string(&output)?) == answers => continue,
            (Some(0), _) => Some("another answer".into()),
            (Some(STOPPED), Some(seconds)) => Some(format!("over {seconds} s")),
            _ => Some("refused".into()),
        };
        break;
    }
    if excuse.is_some() {
        older.clear();
    }
    // The baseline gets time of its own, so that the others run as often as without it.
    let round: f64 = peers.iter().chain(&ours).map(|contender| contender.best).sum();
    for _ in 1..MOST_RUNS.min((ENOUGH_SECONDS / round).ceil() as usize) {
        for contender in peers.iter_mut().chain(&mut ours).chain(&mut older) {
            succeed(contender, &output)?;
        }
    }
    Ok(Times {
        inputs: count,
        ours: [ours[0].best, ours[1].best],
        peer: seconds(&peers),
        baseline: seconds(&older).map(Ok).or(excuse.map(Err)),
    })
}

fn succeed(contender: &mut Contender, output: &Path) -> Fallible<()> {
    let status = contender.run(output)?;
    if status.success() { Ok(()) } else { Err(format!("{:?} failed", contender.command).into()) }
}

/// Runs each once, and returns the answers that they all gave.
fn first_run<'a>(
    row: &Row,
    count: usize,
    contenders: impl Iterator<Item = &'a mut Contender>,
    output: &Path,
) -> Fallible<(usize, u64)> {
    let mut answers = Vec::new();
    for contender in contenders {
        succeed(contender, output)?;
        let text = read_to_string(output)?;
        if matches!(row.peer, Peer::Alone(is_right) if !text.lines().all(is_right)) {
            return Err("the answer is wrong".into());
        }
        answers.push(contender.answers(&text));
    }
    // Named inputs need not give one line each, but they must give some.
    let lines = if matches!(row.inputs, Inputs::Named(_)) { answers[0].0.max(1) } else { count };
    if answers.iter().any(|&answer| answer != (lines, answers[0].1)) {
        return Err("the answers differ".into());
    }
    Ok(answers[0])
}

fn gp(row: &Row, expression: &str, input: &Path) -> Fallible<Command> {
    let script = input.with_file_name("script");
    std::fs::write(&script, gp_program(row, expression, input) + ";\nquit\n")?;
    let mut command = Command::new("gp");
    command.args(["-q", "-f", "-s", "256M", "-D", "nbthreads=1"]).arg(script);
    Ok(command)
}

fn gp_program(row: &Row, expression: &str, input: &Path) -> String {
    let (start, end) = match row.inputs {
        Inputs::Named(_) => return expression.into(),
        // In stretches, since one long loop fills gp's stack.
        Inputs::Range(first, last) => (
            format!(
                "forstep(a = {first}, {last}, 50000, forfactored(n = a, min(a + 49999, {last})"
            ),
            "))",
        ),
        _ => (format!("foreach(readvec({input:?}), n"), ")"),
    };
    // The last statement gives the answer.
    let (steps, answer) = expression.rsplit_once("; ").unwrap_or(("0", expression));
    format!("{start}, {steps}; print({answer}){end}")
}

//! The grammar of one line.

use std::cell::RefCell;
use std::rc::Rc;

use super::syntax::*;
use crate::machine::{Kind, Model};
use crate::primitives::edge_lists::{ARC, EDGE, VERTEX};

/// The first three are numbers, and the rest the graph's arrays.
pub const GIVEN: [&str; 10] = ["n", "m", "arcs", "first", "next", "twin", "from", "to", "weight", "edge"];
/// The first line has the reserved words. The second has words that are keywords only in their place, which the
/// editor colours too.
const KEYWORDS: &str = include_str!("keywords.txt");

fn is_reserved(word: &str) -> bool {
    KEYWORDS.lines().take(1).flat_map(str::split_whitespace).any(|keyword| keyword == word)
}

/// A line's number, and the words that have been met so far.
pub struct Context {
    pub line: usize,
    pub names: RefCell<Vec<&'static str>>,
}

impl Context {
    fn place(&self, from: usize, to: usize) -> Place {
        Place { line: self.line, from, to }
    }

    fn name(&self, text: &str, from: usize) -> Name {
        let mut names = self.names.borrow_mut();
        let id = names.iter().position(|&known| known == text).unwrap_or_else(|| {
            names.push(intern(text));
            names.len() - 1
        });
        Name { id, text: names[id], place: self.place(from, from + text.len()) }
    }
}

fn binary(operator: Operator, a: Expression, b: Expression) -> Form {
    Form::Binary(operator, Rc::new([a, b]))
}

/// Continues a chain such as `0 <= i < n`, if `a` is the start of one.
fn ordering(operator: Operator, a: Expression, b: Expression) -> Form {
    match a.bare_comparison().filter(|(_, operators)| operators[0].is_ordering()) {
        Some((operands, operators)) => {
            Form::Chain([operands, &[b]].concat().into(), [operators, &[operator]].concat().into())
        }
        None => binary(operator, a, b),
    }
}

peg::parser! {
    grammar line(context: &Context) for str {
        rule _ = quiet!{ [c if c.is_whitespace()]* }
        rule letters() -> &'input str = $([c if c.is_alphabetic() || c == '_'] [c if c.is_alphanumeric() || c == '_']*)
        rule word(wanted: &'static str) = quiet!{ it:letters() {? (it == wanted).then_some(()).ok_or("") } } _ / expected!(wanted)
        rule plain_name() -> &'input str = it:letters() {? Some(it).filter(|it| !is_reserved(it)).ok_or("") }
        rule name() -> Name = quiet!{ at:position!() it:plain_name() _ { context.name(it, at) } } / expected!("a name")
        rule number() -> i32 = it:$(quiet!{ ['0'..='9']+ }) {? it.parse().or(Err("a number below 2147483648")) }
        rule sign(wanted: rule<()>) = quiet!{ wanted() } _
        rule key(wanted: &'static str) = quiet!{ word(wanted) }

        // Each level of precedence tries a failed operand again, which would take exponential time.
        #[cache]
        rule operand() -> Form
            = it:number() _ { Form::Constant(Some(it)) }
            / key("none") { Form::Constant(None) }
            / key("len") sign(<"(">) it:name() ")" _ { Form::Length(it) }
            / function:(key("log") { Function::Log } / key("random") { Function::Random })
              sign(<"(">) it:expression() ")" _ { Form::Unary(function, Rc::new(it)) }
            / operator:(key("min") { Operator::Min } / key("max") { Operator::Max })
              sign(<"(">) a:expression() "," _ b:expression() ")" _ { binary(operator, a, b) }
            / it:quiet!{ name() } index:(sign(<"[">) it:expression() "]" _ { it })? {
                index.map_or(Form::Variable(it), |index| Form::Cell(it, Rc::new(index)))
            }
            / sign(<"(">) it:expression() ")" _ { it.form }
            / expected!("a value")

        rule expression() -> Expression = precedence! {
            from:position!() form:@ to:position!() { Expression { place: context.place(from, to), form } }
            --
            a:(@) key("or") b:@ { binary(Operator::Or, a, b) }
            --
            a:(@) key("and") b:@ { binary(Operator::And, a, b) }
            --
            key("not") it:(@) { Form::Unary(Function::Not, Rc::new(it)) }
            --
            a:(@) sign(<"==">) b:@ { binary(Operator::Equal, a, b) }
            a:(@) sign(<"!=" / "≠">) b:@ { binary(Operator::Unequal, a, b) }
            a:(@) sign(<"<=" / "≤">) b:@ { ordering(Operator::AtMost, a, b) }
            a:(@) sign(<">=" / "≥">) b:@ { ordering(Operator::AtLeast, a, b) }
            a:(@) sign(<"<">) b:@ { ordering(Operator::Less, a, b) }
            a:(@) sign(<">">) b:@ { ordering(Operator::Greater, a, b) }
            --
            a:(@) sign(<"+">) b:@ { binary(Operator::Plus, a, b) }
            a:(@) sign(<"-" / "−">) b:@ { binary(Operator::Minus, a, b) }
            --
            a:(@) sign(<"*">) b:@ { binary(Operator::Times, a, b) }
            a:(@) sign(<"/">) b:@ { binary(Operator::Over, a, b) }
            a:(@) (key("mod") / sign(<"%">)) b:@ { binary(Operator::Modulo, a, b) }
            --
            sign(<"-" / "−">) it:(@) { Form::Unary(Function::Negate, Rc::new(it)) }
            --
            a:@ sign(<"^">) b:(@) { binary(Operator::Power, a, b) }
            --
            it:operand() { it }
        }

        rule range() -> Range = name:name() word("in") from:expression() ".." _ to:expression() { Range { name, bounds: [from, to] } }
        rule size() -> Expression = "[" _ it:expression() "]" _ { it }
        rule becomes() = (quiet!{ ":=" / "←" } / "=") _
        rule opening(last: &'static str) = key(last)? sign(<":">)?
        rule holds() -> Kind = word("of") it:(word("vertices") { VERTEX } / word("arcs") { ARC } / word("edges") { EDGE }) { it }
        rule input() -> Contents
            = word("below") it:expression() { Contents::Below(it) }
            / word("as") it:(word("list") { Contents::List } / word("tree") { Contents::Tree }) { it }
            / at:position!() { Contents::Below(Expression { place: context.place(at, at), form: Form::Constant(Some(10)) }) }
        rule drawing() -> Drawing
            = word("row") { Drawing::Row } / word("list") { Drawing::List }
            / word("tree") { Drawing::Tree } / word("marks") { Drawing::Marks }
        rule model() -> crate::machine::Model
            = it:$(quiet!{ ['a'..='z' | 'A'..='Z' | '-']* }) _ {?
                Model::named(it).or(Err("one of erew, crew, crcw-common, crcw-arbitrary, crcw-priority and qrqw"))
            }
        rule declares(word: &'static str) = key(word) !quiet!{ ['=' | '[' | '(' | ':' | '←'] }

        rule action() -> Action
            = declares("model") it:model() { Action::Model(it) }
            / declares("graph") { Action::Graph }
            / declares("input") name:name() size:size() input:input() { Action::Input(name, size, input) }
            / key("shared") name:name() size:size() holds:holds()? at:position!() fill:(becomes() it:expression() { it })? {
                let zero = Form::Constant(holds.map_or(Some(0), |_| None));
                let fill = fill.unwrap_or(Expression { place: context.place(at, at), form: zero });
                Action::Shared { name, size, holds: holds.unwrap_or(Kind::Number), fill }
            }
            / declares("draw") name:name() word("as") drawing:drawing() { Action::Draw(name, drawing) }
            / declares("forest") name:name() { Action::Forest(name) }
            / key("for") first:range() it:(
                word("do") { Action::For(first.clone()) }
                / more:(sign(<",">) it:range() { it })* word("pardo") { Action::Pardo([vec![first.clone()], more].concat()) }
            ) sign(<":">)? { it }
            / key("while") it:expression() opening("do") { Action::While(it) }
            / key("if") it:expression() opening("then") { Action::If(it) }
            / key("else") it:(key("if") it:expression() { it })? opening("then") { Action::Else(it) }
            / key("span") (quiet!{ ['"' | '“'] } / expected!("a title in quotes")) title:$(quiet!{ [^ '"' | '”']+ })
              (quiet!{ "”" } / "\"") _ number:quiet!{ expression()? } sign(<":">)? { Action::Span(intern(title), number) }
            / key("procedure") name:name() "(" _ all:name() ** ("," _) ")" _ sign(<":">)? { Action::Procedure(name, all) }
            / name:quiet!{ name() } it:(
                "(" _ all:expression() ** ("," _) ")" _ { Action::Call(name, all) }
                / index:size() to:position!() becomes() value:expression() {
                    let place = context.place(name.place.from, to);
                    Action::Write(Expression { place, form: Form::Cell(name, Rc::new(index)) }, value)
                }
                / becomes() value:expression() { Action::Set(name, value) }
            ) { it }
            / expected!("a statement")

        pub rule whole() -> Action = _ it:action() { it }
    }
}

/// `code` is a line without its comment.
pub fn parse(code: &str, context: &Context) -> Result<Action, ProgramError> {
    line::whole(code, context).map_err(|error| {
        let from = error.location.offset;
        let rest = &code[from..];
        let word = rest.find(|c: char| !c.is_alphanumeric()).unwrap_or(rest.len());
        let found = &rest[..word.max(rest.chars().next().map_or(0, char::len_utf8))];
        let shown = |token: &str| match token.contains(' ') {
            true => token.to_owned(),
            false => format!(
                "`{}`",
                token.strip_prefix('"').and_then(|it| it.strip_suffix('"')).unwrap_or(token).replace('\\', "")
            ),
        };
        let wanted: Vec<String> = error.expected.tokens().filter(|it| !["", "EOF"].contains(it)).map(shown).collect();
        let seen = if found.is_empty() { "the line ends".into() } else { format!("there is `{found}`") };
        let complaint = match wanted.is_empty() {
            true => format!("`{found}` does not fit here."),
            false => format!("{seen} where {} should come.", wanted.join(" or ")),
        };
        let names_crcw = code.to_lowercase().split_whitespace().take(2).eq(["model", "crcw"]);
        let message = if names_crcw { CRCW_KINDS.into() } else { complaint + advice(code.trim_start(), found) };
        // At the end of a line there is nothing to underline, so its last character stands in.
        let last = code.char_indices().next_back().map_or(0, |it| it.0);
        context.place(from.min(last), from + found.len()).error(message)
    })
}

const CRCW_KINDS: &str = "there are three kinds of CRCW. Write `crcw-common` (all must write the same value), \
    `crcw-arbitrary` (any one wins) or `crcw-priority` (the lowest id wins).";

/// For the habits of other languages.
fn advice(code: &str, found: &str) -> &'static str {
    let opening = code.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    match (opening, found) {
        ("if" | "while" | "else", "=") => " To compare, write `==`.",
        ("end" | "endif" | "endfor" | "done", _) | (_, "{" | "}") => " Indentation alone shows where a block ends.",
        (_, "/") => " One `/` divides whole numbers, and a comment starts with `#`.",
        ("for", _) => " A loop reads `for i in 0..n pardo`, or `for i in 0..n do`.",
        ("elif", _) => " Write `else if`.",
        ("def" | "function" | "return", _) => {
            " There is only `procedure name(…)`, which leaves its answer in an array."
        }
        (_, ",") if is_multiple_assignment(code) => {
            " Set one cell on each line. To swap two, first keep both in variables, as in `x = A[i]`."
        }
        (_, "+" | "-" | "*") => " Write it out, as in `x = x + 1`.",
        (_, "&" | "|" | "!") => " Write `and`, `or` and `not`.",
        (_, "(") => " The only functions are min, max, log, len and random.",
        (_, "[") => " An array has one index: write `A[i * n + j]`.",
        ("if" | "else" | "while", _) => " What it governs goes on the next line, indented.",
        _ => "",
    }
}

/// `a, b = b, a`, and not `A[i, j] = 1`.
fn is_multiple_assignment(code: &str) -> bool {
    let Some((before, after)) = code.split_once(',') else { return false };
    before.matches(['[', '(']).count() == before.matches([']', ')']).count() && after.contains(['=', '←'])
}

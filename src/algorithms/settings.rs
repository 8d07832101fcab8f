//! The parameters that a user can set.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::machine::Flaw;

/// Every algorithm takes this key. Unlike a setting, it changes the answer.
const FLAW: &str = "flaw";
const NO_FLAW: &str = "none";

/// The flaw that the last `flaw=NAME` chooses, and the assignments to other keys.
pub fn take_flaw(known: &[Flaw], assignments: &[String]) -> Result<(Option<Flaw>, Vec<String>), String> {
    let mut flaw = None;
    let mut others = Vec::new();
    for assignment in assignments {
        match assignment.split_once('=') {
            Some((FLAW, NO_FLAW)) => flaw = None,
            Some((FLAW, name)) => {
                flaw = Some(*known.iter().find(|flaw| flaw.name == name).ok_or_else(|| {
                    let names: Vec<_> = [NO_FLAW].into_iter().chain(known.iter().map(|flaw| flaw.name)).collect();
                    match known {
                        [] => format!("there is no flaw `{name}`; this algorithm has no safeguard to switch off"),
                        _ => format!("flaw must be one of {}, not `{name}`", names.join(", ")),
                    }
                })?);
            }
            _ => others.push(assignment.clone()),
        }
    }
    Ok((flaw, others))
}

/// The other assignments, for a `purpose` that a flaw would spoil.
pub fn refuse_flaw(known: &[Flaw], assignments: &[String], purpose: &str) -> Result<Vec<String>, String> {
    match take_flaw(known, assignments)? {
        (None, others) => Ok(others),
        (Some(flaw), _) => Err(format!("{purpose} needs the sound algorithm, and cannot take flaw={}", flaw.name)),
    }
}

/// A set of values for an algorithm's settings. It changes the cost of a run, and never its forest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Params {
    /// The constants and formulas of the paper.
    #[default]
    Paper,
    /// Small constants, with which every part of the algorithm has work to do on a dozen vertices.
    Classroom,
    /// The randomized algorithms' constants that do least work for n and m. For the others it is `Paper`.
    Tuned,
}

impl Params {
    pub(crate) fn name(self) -> &'static str {
        ["paper", "classroom", "tuned"][self as usize]
    }

    pub(crate) fn named(name: &str) -> Result<Self, String> {
        match name {
            "paper" => Ok(Self::Paper),
            "classroom" => Ok(Self::Classroom),
            "tuned" => Ok(Self::Tuned),
            _ => Err(format!("there are no parameters `{name}`; choose paper, classroom or tuned")),
        }
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Setting {
    pub name: &'static str,
    pub title: &'static str,
    pub about: &'static str,
    /// It completes "The paper uses …".
    pub in_paper: Option<&'static str>,
    // Naming the type makes it an intersection in TypeScript, where an interface cannot extend a union.
    #[cfg_attr(feature = "web", tsify(type = "Values"))]
    #[serde(flatten)]
    pub values: Values,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum Values {
    /// The first is the default. Each has a title.
    Choice { choices: &'static [&'static str], titles: &'static [&'static str] },
    Number {
        min: usize,
        max: usize,
        /// From the parameter set, n and m.
        #[serde(skip)]
        default: fn(Params, usize, usize) -> usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum Value {
    Choice(&'static str),
    Number(usize),
}

/// A value for each of a lesson's settings.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(hashmap_as_object))]
#[serde(transparent)]
pub struct Settings {
    values: BTreeMap<&'static str, Value>,
    #[serde(skip)]
    assigned: Vec<&'static str>,
    #[serde(skip)]
    pub params: Params,
}

impl Settings {
    pub fn defaults(known: &[Setting], params: Params, (n, m): (usize, usize)) -> Self {
        let default = |setting: &Setting| match setting.values {
            Values::Choice { choices, .. } => Value::Choice(choices[0]),
            Values::Number { min, max, default } => Value::Number(default(params, n, m).clamp(min, max)),
        };
        Self {
            values: known.iter().map(|setting| (setting.name, default(setting))).collect(),
            assigned: Vec::new(),
            params,
        }
    }

    /// Applies assignments of the form `KEY=VALUE`, in order.
    pub fn assign(mut self, known: &[Setting], assignments: &[String]) -> Result<Self, String> {
        for assignment in assignments {
            let (key, text) =
                assignment.split_once('=').ok_or(format!("the setting `{assignment}` is not KEY=VALUE"))?;
            let setting = known.iter().find(|setting| setting.name == key).ok_or_else(|| {
                let names = crate::prose::list(known.iter().map(|setting| setting.name.to_owned()), usize::MAX);
                format!("there is no setting `{key}`; this algorithm has {names}")
            })?;
            let value = setting.parse(text)?;
            self.values.insert(setting.name, value);
            self.assigned.push(setting.name);
        }
        Ok(self)
    }

    /// Lists the flaw among the values, so that it is shown wherever they are.
    pub fn with_flaw(mut self, flaw: Option<Flaw>) -> Self {
        self.values.extend(flaw.map(|flaw| (FLAW, Value::Choice(flaw.name))));
        self
    }

    /// Whether the user has given it, and not the parameter set.
    pub fn is_assigned(&self, setting: &Setting) -> bool {
        self.assigned.contains(&setting.name)
    }

    pub fn choice(&self, setting: &Setting) -> &'static str {
        match self.values[setting.name] {
            Value::Choice(choice) => choice,
            Value::Number(_) => unreachable!("{} is a number", setting.name),
        }
    }

    pub fn number(&self, setting: &Setting) -> usize {
        match self.values[setting.name] {
            Value::Number(number) => number,
            Value::Choice(_) => unreachable!("{} is a choice", setting.name),
        }
    }

    /// Each as `KEY=VALUE`.
    pub fn assignments(&self) -> Vec<String> {
        let assignment = |(name, value): (&&str, &Value)| match value {
            Value::Choice(choice) => format!("{name}={choice}"),
            Value::Number(number) => format!("{name}={number}"),
        };
        self.values.iter().map(assignment).collect()
    }
}

impl Setting {
    fn parse(&self, text: &str) -> Result<Value, String> {
        let value = match self.values {
            Values::Choice { choices, .. } => {
                choices.iter().find(|&&choice| choice == text).map(|&choice| Value::Choice(choice))
            }
            Values::Number { min, max, .. } => text.parse().ok().filter(|n| (min..=max).contains(n)).map(Value::Number),
        };
        value.ok_or_else(|| format!("{} must be {}, not `{text}`", self.name, self.range()))
    }

    pub fn range(&self) -> String {
        match self.values {
            Values::Choice { choices, .. } => format!("one of {}", choices.join(", ")),
            Values::Number { min, max, .. } => format!("a whole number from {min} to {max}"),
        }
    }
}

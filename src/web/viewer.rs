//! A recorded run, as the element steers it.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::{Js, all_to_js, from_js, painter, refusal, to_js};
use crate::graph::Point;
use crate::job::Report;
use crate::player::{About, Frame, LegendEntry, LemmaPanel, MotionPlan, Move, Panel, Panels, Pointing};
use crate::scene::Target;

/// What a link needs besides the element's own attributes.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Bookmark {
    cycle: Option<usize>,
    at: Option<String>,
    process: Option<usize>,
    follow: Option<String>,
    /// Empty if a question is open.
    question: Option<&'static str>,
    tab: Option<&'static str>,
    lemma: Option<&'static str>,
    pair: Option<String>,
    view: Option<&'static str>,
    zoom: Option<String>,
    slider: Option<&'static str>,
    positions: Option<String>,
    weights: Option<String>,
    case: Option<String>,
    history: Option<String>,
    why: Option<String>,
    moment: Option<String>,
    jump: Option<String>,
    paper: Option<&'static str>,
}

/// The stage and the step's accesses, in sentences for a screen reader.
#[derive(Serialize, Tsify)]
pub struct Words {
    summary: Vec<String>,
    highlighted: Vec<String>,
    /// Each of these is the start of a list, and the length of the whole.
    picture: (Vec<String>, usize),
    accesses: (Vec<String>, usize),
}

const MOST_HIGHLIGHTED: usize = 12;

#[wasm_bindgen]
pub struct Viewer(Panels);

impl Viewer {
    pub(super) fn of(panels: Panels) -> Self {
        Self(panels)
    }

    pub(super) fn panels(&self) -> &Panels {
        &self.0
    }

    pub(super) fn panels_mut(&mut self) -> &mut Panels {
        &mut self.0
    }

    pub(super) fn into_panels(self) -> Panels {
        self.0
    }
}

#[wasm_bindgen]
impl Viewer {
    /// Works on the story for a moment, and says whether it is ready.
    #[wasm_bindgen(js_name = buildStory)]
    pub fn build_story(&mut self) -> bool {
        self.0.player.build_story()
    }

    /// Works for a moment on what the reader has asked for, and says whether all is done.
    pub fn work(&mut self) -> bool {
        self.0.work()
    }

    pub fn legend(&mut self) -> Result<Vec<Js<LegendEntry>>, JsError> {
        all_to_js(&self.0.legend())
    }

    pub fn lemmas(&self, has_outline: bool) -> Result<Js<LemmaPanel>, JsError> {
        to_js(&self.0.player.lemma_panel(has_outline))
    }

    pub fn pointing(&self) -> Result<Js<Pointing>, JsError> {
        to_js(&self.0.pointing())
    }

    #[wasm_bindgen(js_name = pointAtMention)]
    pub fn point_at_mention(&mut self, mention: Option<usize>) {
        self.0.point_at_mention(mention);
    }

    pub fn highlight(&mut self, names: Vec<String>) -> Result<(), JsError> {
        self.0.highlight(&names).map_err(refusal)
    }

    pub fn about(&self) -> Result<Js<About>, JsError> {
        to_js(&self.0.player.about())
    }

    pub fn frame(&self) -> Result<Js<Frame>, JsError> {
        to_js(&self.0.player.frame())
    }

    /// The number of the explanation on show, and that of the range's last.
    pub fn place(&self) -> Vec<usize> {
        self.0.player.place_in_range().into()
    }

    pub fn result(&self) -> Result<Js<Report>, JsError> {
        to_js(&self.0.player.recording.job.report())
    }

    /// Says why not, if there is no such place.
    pub fn go(&mut self, to: Js<Move>) -> Result<Option<String>, JsError> {
        Ok(self.0.go(from_js::<Move>(to)?).err().map(String::from))
    }

    pub fn bookmark(&self) -> Result<Js<Bookmark>, JsError> {
        let player = &self.0.player;
        let [why, moment, history] = player.history_attributes();
        to_js(&Bookmark {
            cycle: player.cycle(),
            at: player.anchor(),
            process: player.process(),
            follow: player.follow(),
            question: player.is_asking().then_some(""),
            tab: player.tab(),
            lemma: player.lemma(),
            pair: player.pair(),
            view: player.view(),
            zoom: player.zoom(),
            slider: player.slider(),
            positions: player.positions(),
            weights: player.weights(),
            case: player.case(),
            history,
            why,
            moment,
            jump: player.jump().map(String::from),
            paper: player.paper(),
        })
    }

    /// Takes one of the attributes that do not change the run.
    pub fn set(&mut self, name: &str, value: Option<String>) -> Result<(), JsError> {
        let (player, value) = (&mut self.0.player, value.as_deref());
        let outcome = match name {
            "range" => player.set_range(value),
            "predict" => player.set_predict(value),
            "exercise" => player.set_exercise(value.is_some()),
            "breakpoints" => player.set_breakpoints(value),
            "follow" => player.set_follow(value),
            "process" => player.set_process(value),
            "question" => {
                player.set_asking(value.is_some());
                Ok(())
            }
            "jump" => player.set_jump(value),
            "paper" => player.set_paper(value),
            "case" => player.set_case(value),
            "tab" => player.set_tab(value),
            "lemma" => player.set_lemma(value),
            "pair" => player.set_pair(value),
            "history" => player.set_history(value),
            "why" => player.set_why(value),
            "moment" => player.set_moment(value),
            "view" => player.set_view(value),
            "zoom" => player.set_zoom(value),
            "slider" => player.set_slider(value),
            _ => player.set_positions(value),
        };
        self.0.refresh();
        outcome.map_err(refusal)
    }

    #[wasm_bindgen(js_name = openAt)]
    pub fn open_at(&mut self, step: Option<usize>, cycle: Option<usize>, anchor: Option<String>) {
        self.0.player.open_at(step, cycle, anchor.as_deref());
        self.0.refresh();
    }

    pub fn words(&self, most_of_picture: usize, most_accesses: usize) -> Result<Js<Words>, JsError> {
        let mut words = self.0.player.stage_words();
        let summary = std::mem::take(&mut words.summary);
        let [highlighted, mut others] = words.into_parts(MOST_HIGHLIGHTED);
        let length = others.len();
        others.truncate(most_of_picture);
        let accesses = self.0.player.accesses_in_words(most_accesses);
        to_js(&Words { summary, highlighted, picture: (others, length), accesses })
    }

    /// Moves the keyboard's cursor, and names what it is on.
    #[wasm_bindgen(js_name = moveCursor)]
    pub fn move_cursor(&mut self, panel: Js<Panel>, by: isize) -> Result<Option<String>, JsError> {
        Ok(self.0.move_cursor(from_js::<Panel>(panel)?, by))
    }

    pub fn paint(
        &mut self,
        panel: Js<Panel>,
        canvas: &CanvasRenderingContext2d,
        w: f64,
        h: f64,
        dark: bool,
        t: f64,
    ) -> Result<(), JsError> {
        let size = Point::new(w, h);
        painter::paint(&self.0.picture(from_js::<Panel>(panel)?, size, t), canvas, size, dark);
        Ok(())
    }

    /// Of the motion that Next or `replay` has started in the story.
    #[wasm_bindgen(js_name = motionPlan)]
    pub fn motion_plan(&mut self) -> Result<Option<Js<MotionPlan>>, JsError> {
        self.0.motion_plan().as_ref().map(to_js).transpose()
    }

    #[wasm_bindgen(js_name = isScripted)]
    pub fn is_scripted(&self) -> bool {
        self.0.is_scripted()
    }

    pub fn replay(&mut self) {
        self.0.replay();
    }

    #[wasm_bindgen(js_name = isMoving)]
    pub fn is_moving(&self, panel: Js<Panel>) -> Result<bool, JsError> {
        Ok(self.0.is_moving(from_js::<Panel>(panel)?))
    }

    /// Paints the stage as it is at this fraction of the timeline, and gives a caption for it.
    pub fn preview(&self, fraction: f64, canvas: &CanvasRenderingContext2d, w: f64, h: f64, dark: bool) -> String {
        let (scene, caption) = self.0.preview(fraction, Point::new(w, h));
        painter::paint(&scene, canvas, Point::new(w, h), dark);
        caption
    }

    /// With no place, the pointer has left. Says whether anything has to be painted again.
    pub fn point(&mut self, panel: Js<Panel>, x: Option<f64>, y: Option<f64>) -> Result<bool, JsError> {
        Ok(self.0.point(from_js::<Panel>(panel)?, x.zip(y).map(|(x, y)| Point::new(x, y))))
    }

    /// The CSS cursor for what is pointed at.
    pub fn cursor(&self) -> String {
        match self.0.target() {
            Some(Target::Handle(_)) => "move",
            Some(_) => "pointer",
            None if self.0.player.shows_whole_run() => "crosshair",
            None => "",
        }
        .into()
    }

    pub fn click(&mut self) {
        self.0.click();
    }

    pub fn drag(&mut self, panel: Js<Panel>, x: f64, y: f64) -> Result<(), JsError> {
        from_js::<Panel>(panel).map(|panel| self.0.drag(panel, Point::new(x, y)))
    }

    pub fn zoom(&mut self, factor: f64, x: f64, y: f64) {
        self.0.zoom(factor, Point::new(x, y));
    }

    /// Where keys and buttons zoom the picture of the whole run. Other pictures have no such point.
    #[wasm_bindgen(js_name = centerOfZoom)]
    pub fn center_of_zoom(&self) -> Option<Vec<f64>> {
        self.0.center_of_zoom().map(|at| vec![at.x, at.y])
    }

    pub fn fit(&mut self) {
        self.0.fit();
    }
}

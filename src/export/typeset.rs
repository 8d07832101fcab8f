//! Turns collages into pixels and PDF pages. A browser does this for itself, so none of it is in the Wasm.

use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, Mutex};

use pdf_writer::types::{ActionType, AnnotationType};
use pdf_writer::{Content, Finish, Name, Pdf, Ref, Str, TextStr};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{FontResolver, Options, Tree, fontdb};
use ttf_parser::Face;

use super::svg;
use crate::scene::{Collage, Rect};

/// A PDF counts in points, of which 72 make 96 pixels.
const POINTS: f32 = 0.75;
/// Tried before the system's other fonts, for a letter that ours lacks.
const FALLBACKS: [&str; 4] = ["Noto Sans CJK SC", "PingFang SC", "Microsoft YaHei", "Noto Sans"];

/// Besides all that is not ASCII.
const NOT_IN_ADDRESSES: &AsciiSet = &CONTROLS.add(b' ');

pub struct Page {
    pub collage: Collage,
    pub links: Vec<(Rect, String)>,
}

impl From<Collage> for Page {
    fn from(collage: Collage) -> Self {
        Self { collage, links: Vec::new() }
    }
}

pub struct Typesetter {
    options: Options<'static>,
    dark: bool,
    missing: Arc<Mutex<BTreeSet<char>>>,
}

impl Typesetter {
    /// With a font of its own, so that it works on a machine that has none. Other scripts need the system's.
    pub fn new(dark: bool) -> Self {
        let mut options = Options::default();
        let fonts = options.fontdb_mut();
        for font in [dejavu::sans::regular(), dejavu::sans::bold()] {
            fonts.load_font_source(fontdb::Source::Binary(Arc::new(font)));
        }
        let own: Vec<fontdb::ID> = fonts.faces().map(|face| face.id).collect();
        fonts.load_system_fonts();
        let preferred =
            |name| fonts.query(&fontdb::Query { families: &[fontdb::Family::Name(name)], ..Default::default() });
        let mut order: Vec<fontdb::ID> = FALLBACKS.into_iter().filter_map(preferred).collect();
        order.extend(fonts.faces().map(|face| face.id));

        let missing = Arc::<Mutex<BTreeSet<char>>>::default();
        let noted = missing.clone();
        options.font_resolver = FontResolver {
            select_font: Box::new(move |font, _| own.get(usize::from(font.weight() > 500)).copied()),
            select_fallback: Box::new(move |c, used, fonts| {
                let has_it = |data: &[u8], index| Face::parse(data, index).is_ok_and(|face| can_draw(&face, c));
                let mut unused = order.iter().copied().filter(|id| !used.contains(id));
                let found = unused.find(|&id| fonts.with_face_data(id, has_it) == Some(true));
                if let (None, Ok(mut noted)) = (found, noted.lock()) {
                    noted.insert(c);
                }
                found
            }),
        };
        Self { options, dark, missing }
    }

    /// The characters so far that no font had.
    pub fn missing(&self) -> String {
        self.missing.lock().map(|all| all.iter().collect()).unwrap_or_default()
    }

    fn tree(&self, collage: &Collage) -> Result<Tree, String> {
        Tree::from_str(&svg(collage, self.dark, ""), &self.options).map_err(|error| error.to_string())
    }

    pub fn pixels(&self, collage: &Collage, density: f32) -> Result<Pixmap, String> {
        let [width, height] = [collage.size.x, collage.size.y].map(|length| (length.round() as f32 * density) as u32);
        let mut pixmap = Pixmap::new(width, height).ok_or("the picture is empty")?;
        resvg::render(&self.tree(collage)?, Transform::from_scale(density, density), &mut pixmap.as_mut());
        Ok(pixmap)
    }

    pub fn png(&self, collage: &Collage) -> Result<Vec<u8>, String> {
        self.pixels(collage, 2.0)?.encode_png().map_err(|error| error.to_string())
    }

    pub fn pdf(&self, title: &str, pages: impl IntoIterator<Item = Page>) -> Result<Vec<u8>, String> {
        let mut pdf = Pdf::new();
        let mut ids = Ref::new(1);
        let mut kids = Vec::new();
        let (catalog, tree) = (ids.bump(), ids.bump());
        for Page { collage, links } in pages {
            let (chunk, picture) =
                svg2pdf::to_chunk(&self.tree(&collage)?, Default::default()).map_err(|error| error.to_string())?;
            let mut renamed = HashMap::new();
            pdf.extend(&chunk.renumber(|old| *renamed.entry(old).or_insert_with(|| ids.bump())));
            let [width, height] = [collage.size.x, collage.size.y].map(|length| length as f32 * POINTS);
            let (id, contents) = (ids.bump(), ids.bump());
            let mut page = pdf.page(id);
            page.parent(tree).media_box(pdf_writer::Rect::new(0.0, 0.0, width, height)).contents(contents);
            page.resources().x_objects().pair(Name(b"Picture"), renamed[&picture]);
            let link_ids: Vec<Ref> = links.iter().map(|_| ids.bump()).collect();
            page.annotations(link_ids.iter().copied()).finish();
            page.finish();
            for (id, (area, address)) in link_ids.into_iter().zip(links) {
                let [x, y, w, h] = [area.x, area.y, area.w, area.h].map(|length| length as f32 * POINTS);
                let mut link = pdf.annotation(id);
                link.subtype(AnnotationType::Link).rect(pdf_writer::Rect::new(x, height - y - h, x + w, height - y));
                // An address in a PDF has to be ASCII.
                let address = utf8_percent_encode(&address, NOT_IN_ADDRESSES).to_string();
                link.border(0.0, 0.0, 0.0, None).action().action_type(ActionType::Uri).uri(Str(address.as_bytes()));
            }
            let mut content = Content::new();
            content.transform([width, 0.0, 0.0, height, 0.0, 0.0]).x_object(Name(b"Picture"));
            pdf.stream(contents, &content.finish());
            kids.push(id);
        }
        pdf.catalog(catalog).pages(tree);
        pdf.pages(tree).count(kids.len() as i32).kids(kids);
        pdf.document_info(ids.bump()).title(TextStr(title));
        Ok(pdf.finish())
    }
}

/// A colour font has pictures and not outlines, and neither the PNG nor the PDF writer draws those.
fn can_draw(face: &Face, c: char) -> bool {
    let tables = face.tables();
    let has_outlines = tables.glyf.is_some() || tables.cff.is_some() || tables.cff2.is_some();
    let is_in_colour = tables.cbdt.is_some() || tables.sbix.is_some() || tables.colr.is_some() || tables.svg.is_some();
    has_outlines && !is_in_colour && face.glyph_index(c).is_some()
}

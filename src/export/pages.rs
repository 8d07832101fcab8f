//! Breaks a section into A4 pages, for a PDF.

use std::iter::from_fn;

use super::html::LINK_TEXT;
use super::paper::Section;
use super::typeset::Page;
use crate::graph::Point;
use crate::player::Figure;
use crate::scene::color::{INK, MUTED, READ};
use crate::scene::{Collage, Phrase, Rect};

const A4: Point = Point::new(794.0, 1123.0);
const MARGIN: f64 = 44.0;
const WIDTH: f64 = A4.x - 2.0 * MARGIN;
const TEXT_SIZE: f64 = 13.0;

pub fn pages(Section { title, lead, code, figures }: Section) -> impl Iterator<Item = Page> {
    let mut opening = Collage::of_width(WIDTH);
    opening.write(&[Phrase::bold(&title, INK)], 18.0);
    opening.skip(8.0);
    opening.write(&[Phrase::plain(&lead)], TEXT_SIZE);
    opening.skip(if code.is_empty() { 0.0 } else { 8.0 });
    code.iter().for_each(|line| opening.write(&[Phrase::plain(&line.replace("  ", "      "))], TEXT_SIZE));
    let mut blocks = [(opening, None)].into_iter().chain(figures.map(block)).peekable();
    let mut number = 0;
    from_fn(move || {
        blocks.peek()?;
        number += 1;
        let mut page = Page::from(Collage::of_width(A4.x));
        page.collage.skip(MARGIN);
        let fits = |used: f64, block: &Collage| used == MARGIN || used + block.size.y <= A4.y - MARGIN;
        while let Some((block, link)) = blocks.next_if(|(block, _)| fits(page.collage.size.y, block)) {
            page.links.extend(link.map(|link| (Rect::new(MARGIN, page.collage.size.y + 12.0, WIDTH, 20.0), link)));
            page.collage.add(block);
        }
        // Loose pages can be put together again.
        let mut foot = Collage::of_width(WIDTH);
        foot.write(&[Phrase::new(&format!("{title}, page {number}"), MUTED)], 11.0);
        page.collage.size.y = A4.y - MARGIN + 6.0;
        page.collage.add(foot);
        page.collage.size = A4;
        Some(page)
    })
}

fn block(Figure { title, sentences, picture, link }: Figure) -> (Collage, Option<String>) {
    let mut block = Collage::of_width(WIDTH);
    let mut heading = vec![Phrase::bold(&title, INK)];
    heading.extend(link.is_some().then(|| Phrase::new(&format!("  ·  {LINK_TEXT}"), READ)));
    block.skip(14.0);
    block.write(&heading, TEXT_SIZE);
    for sentence in &sentences {
        block.skip(3.0);
        block.write(sentence, TEXT_SIZE);
    }
    block.add(picture);
    (block, link)
}

//! Numbers the classes and places the fields, as `docs/java-abi.md` describes.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use tagfree_abi::object::{HEADER_BYTES, TAG_SHIFT, class_word};

use crate::Error;
use crate::index::{Id, IndexVec};
use crate::input::descriptor::Storage;
use crate::reach::Reach;
use crate::world::{ClassId, FieldId, Shape, World};

const MIN_ARRAY_TAGS: u32 = 16;

/// The π and δ of an object.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Size {
    pub pointers: u32,
    pub bytes: u32,
}

pub(crate) struct Layout {
    /// The class with each id. Object is also at 0.
    pub by_id: Vec<Option<ClassId>>,
    pub ids: IndexVec<ClassId, u32>,
    /// The highest id at or below each class.
    pub last_ids: IndexVec<ClassId, u32>,
    pub words: IndexVec<ClassId, u32>,
    pub sizes: IndexVec<ClassId, Size>,
    /// The index of a reference field, or the byte offset of another, in its object or in the statics.
    pub offsets: IndexVec<FieldId, u32>,
    pub statics: Size,
    /// The position of each class with instances among all such, in the order of their tags.
    ranks: IndexVec<ClassId, usize>,
}

impl Layout {
    pub fn new(world: &World, reach: &Reach) -> Result<Self, Error> {
        let count = world.classes.len();
        let array_tags =
            world.classes.ids().map(|class| world.element(class).1).fold(MIN_ARRAY_TAGS, u32::max);
        let mut layout = Self {
            by_id: vec![None; array_tags as usize],
            ids: IndexVec::filled(0, count),
            last_ids: IndexVec::filled(0, count),
            words: IndexVec::filled(0, count),
            sizes: IndexVec::filled(Size { pointers: 0, bytes: HEADER_BYTES }, count),
            offsets: IndexVec::filled(0, world.fields.len()),
            statics: Size::default(),
            ranks: IndexVec::filled(0, count),
        };
        layout.number_classes(world, reach);
        if layout.by_id.len() > 1 << TAG_SHIFT {
            return Err(Error::TooLarge("it has more than 65,000 classes"));
        }
        for class in world.classes.ids() {
            layout.words[class] = match world.element(class) {
                (_, 0) => class_word(layout.ids[class], 0),
                (element, dimensions) => {
                    let id = if element == world.known.object { 0 } else { layout.ids[element] };
                    class_word(dimensions - 1, id)
                }
            };
            // A superclass is always loaded first.
            let mut size = world[class].superclass.map_or(layout.sizes[class], |parent| layout.sizes[parent]);
            let fields = world[class].fields.iter().copied().filter(|&field| !world[field].is_static());
            layout.place(world, fields.collect(), &mut size);
            layout.sizes[class] = size;
        }
        let mut statics = Size::default();
        layout.place(world, reach.statics.iter().copied().collect(), &mut statics);
        layout.statics = statics;
        let mut instantiated = reach.instances[world.known.object].clone();
        instantiated.sort_by_key(|&class| layout.ids[class]);
        instantiated.into_iter().enumerate().for_each(|(rank, class)| layout.ranks[class] = rank);
        Ok(layout)
    }

    fn number_classes(&mut self, world: &World, reach: &Reach) {
        let mut children = IndexVec::<ClassId, Vec<ClassId>>::filled(Vec::new(), world.classes.len());
        let mut interfaces = Vec::new();
        for id in world.classes.ids().filter(|&id| id != world.known.any_array) {
            match (world[id].shape, world[id].superclass) {
                (Shape::Primitive, _) => {
                    self.ids[id] = id.index() as u32 + 1;
                    self.by_id[id.index() + 1] = Some(id);
                }
                (Shape::Plain, _) if world[id].is_interface() => interfaces.push(id),
                (Shape::Plain, Some(parent)) => children[parent].push(id),
                _ => {}
            }
        }
        self.by_id[0] = Some(world.known.object);
        self.last_ids[world.known.any_array] = self.by_id.len() as u32 - 1;
        // Classes with the same interface go together, which keeps tables short and makes more tests ranges.
        // The program's own go first, where their ids fit the immediate of a branch.
        for siblings in children.iter_mut() {
            siblings.sort_by_key(|&class| {
                (
                    reach.instances[class].is_empty(),
                    world[class].library,
                    world[class].interfaces.first().copied(),
                )
            });
        }
        let mut stack: Vec<_> = interfaces.into_iter().rev().chain([world.known.object]).collect();
        while let Some(class) = stack.pop() {
            self.ids[class] = self.by_id.len() as u32;
            for above in world.ancestry(class).take(if world[class].is_interface() { 1 } else { usize::MAX })
            {
                self.last_ids[above] = self.ids[class];
            }
            self.by_id.push(Some(class));
            stack.extend(children[class].iter().rev());
        }
    }

    fn place(&mut self, world: &World, mut fields: Vec<FieldId>, size: &mut Size) {
        fields.sort_by_key(|&field| Reverse(world[field].storage.shift()));
        for field in fields {
            if world[field].storage == Storage::Reference {
                self.offsets[field] = size.pointers;
                size.pointers += 1;
            } else {
                let bytes = 1 << world[field].storage.shift();
                self.offsets[field] = size.bytes.next_multiple_of(bytes.min(4));
                size.bytes = self.offsets[field] + bytes;
            }
        }
    }

    /// The tags of a class's own instances: one, unless the class stands for all arrays.
    pub fn tags(&self, class: ClassId) -> RangeInclusive<u32> {
        self.ids[class]..=if self.ids[class] == 0 { self.last_ids[class] } else { self.ids[class] }
    }

    /// The range that has the tags of some instantiated classes and of no other such, if there is one.
    pub fn tag_range(&self, classes: &[ClassId]) -> Option<RangeInclusive<u32>> {
        let first = *classes.iter().min_by_key(|&&class| self.ranks[class])?;
        let last = *classes.iter().max_by_key(|&&class| self.ranks[class])?;
        let is_whole = self.ranks[last] - self.ranks[first] + 1 == classes.len();
        is_whole.then(|| self.ids[first]..=*self.tags(last).end())
    }
}

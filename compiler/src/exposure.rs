//! Finds the program's classes whose code may outlive a failure of their initialiser.
//!
//! A method need not check that its own class is initialised, since whoever called it or made its receiver has.
//! That is not so if the initialiser can make an instance or a lambda of the class, or initialise a subclass.

use rustc_hash::FxHashMap;

use crate::bytecode::Action;
use crate::index::Id;
use crate::ir::{Constant, Object};
use crate::reach::Reach;
use crate::world::{ClassId, World};

/// A method, or a virtual call, in the graph of calls. The methods come first, by their numbers.
#[derive(Clone, Default)]
struct Node {
    callees: Vec<usize>,
    /// The classes of the instances that it makes, and the hosts of its lambdas.
    made: Vec<ClassId>,
    initialized: Vec<ClassId>,
}

pub(crate) fn mark(world: &mut World, reach: &Reach) {
    let guarded = world.classes.ids().filter(|&class| !world[class].library);
    let guarded = Vec::from_iter(guarded.filter_map(|class| Some((class, world[class].guard?.ensure))));
    if guarded.is_empty() {
        return;
    }
    let graph = call_graph(world, reach);
    let mut visitors = vec![None; graph.len()];
    for (class, ensure) in guarded {
        let is_below = |&other: &ClassId| world.is_subtype(other, class);
        let (mut pending, mut is_exposed) = (vec![ensure.index()], false);
        while !is_exposed && let Some(index) = pending.pop() {
            let node = &graph[index];
            is_exposed = node
                .made
                .iter()
                .chain(node.initialized.iter().filter(|&&other| other != class))
                .any(is_below);
            pending.extend(
                node.callees.iter().filter(|&&callee| visitors[callee].replace(class) != Some(class)),
            );
        }
        world[class].is_exposed = is_exposed;
    }
}

fn call_graph(world: &World, reach: &Reach) -> Vec<Node> {
    let (mut graph, mut virtual_calls) = (vec![Node::default(); world.methods.len()], FxHashMap::default());
    for method in world.methods.ids().filter(|&method| reach.callers[method] > 0) {
        let mut node = Node::default();
        for step in world[method].body.iter().flat_map(|body| &body.steps) {
            match step.action {
                Action::Call(callee) => node.callees.push(callee.index()),
                Action::CallVirtual(class, called) => {
                    node.callees.push(*virtual_calls.entry((class, called)).or_insert_with(|| {
                        let targets = reach.instances[class]
                            .iter()
                            .filter_map(|each| reach.dispatch.get(&called)?.get(each));
                        graph.push(Node {
                            callees: targets.map(|target| target.index()).collect(),
                            ..Node::default()
                        });
                        graph.len() - 1
                    }));
                }
                Action::New(class) | Action::Push(Constant::Object(Object::Singleton(class))) => {
                    node.made.extend([class].into_iter().chain(world[class].host));
                }
                Action::Initialize(class) => {
                    node.initialized.push(class);
                    node.callees.extend(world[class].guard.map(|guard| guard.ensure.index()));
                }
                _ => {}
            }
        }
        graph[method.index()] = node;
    }
    graph
}

//! The panes. Each folder holds one pane's state, jobs, actions and drawing, and imports no other pane.

pub mod chain;
pub mod chart;
pub mod component;
pub mod context;
pub mod plot;
pub mod roots;
pub mod ruler;
pub mod signs;
pub mod sliders;
pub mod table_room;
pub mod tree;

use crate::explorer::panes::component::Component;

/// Registers the panes, in the order in which they are derived, drawn and asked for an explanation.
macro_rules! register {
    ($($name:ident: $kind:ty),*) => {
        #[derive(Default)]
        pub struct Panes {
            $(pub $name: $kind),*
        }

        impl Panes {
            pub fn all(&self) -> impl Iterator<Item = &dyn Component> {
                [$(&self.$name as &dyn Component),*].into_iter()
            }

            pub fn all_mut(&mut self) -> impl Iterator<Item = &mut dyn Component> {
                [$(&mut self.$name as &mut dyn Component),*].into_iter()
            }
        }
    };
}

register! {
    sliders: sliders::Sliders,
    chain: chain::ChainPane,
    chart: chart::ChartPane,
    tree: tree::TreePane,
    roots: roots::RootsPane,
    plot: plot::PlotPane,
    ruler: ruler::Ruler,
    signs: signs::SignsPane
}

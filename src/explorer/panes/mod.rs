//! The panes. Each folder holds one pane's state, jobs, actions and drawing, and imports no other
//! pane.

pub mod chain;
pub mod chart;
pub mod component;
pub mod context;
pub mod division;
mod division_rows;
pub mod homework;
mod member_rows;
pub mod members;
pub mod plot;
pub mod roots;
pub mod ruler;
pub mod signs;
mod signs_title;
pub mod sliders;
mod table_room;
pub mod tree;
pub mod update;
pub mod working;

use component::Component;
use context::Context;

use crate::explorer::state::scene::Pane;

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
    division: division::DivisionPane,
    chain: chain::ChainPane,
    chart: chart::ChartPane,
    tree: tree::TreePane,
    roots: roots::RootsPane,
    plot: plot::PlotPane,
    ruler: ruler::Ruler,
    signs: signs::SignsPane,
    working: working::WorkingPane,
    homework: homework::HomeworkPane
}

impl Panes {
    /// Only these are measured, derived and drawn.
    pub fn active(&self, context: &Context) -> impl Iterator<Item = &dyn Component> {
        self.all().filter(|component| component.is_active(context))
    }

    pub fn active_mut(&mut self, context: &Context) -> impl Iterator<Item = &mut dyn Component> {
        self.all_mut()
            .filter(|component| component.is_active(context))
    }

    pub fn get(&self, pane: Pane) -> Option<&dyn Component> {
        self.all().find(|component| component.pane() == Some(pane))
    }

    pub fn get_mut(&mut self, pane: Pane) -> Option<&mut dyn Component> {
        self.all_mut()
            .find(|component| component.pane() == Some(pane))
    }
}

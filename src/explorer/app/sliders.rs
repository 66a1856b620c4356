//! A slider for each parameter.

use super::App;
use crate::algebra::{Name, Rational};
use crate::explorer::grid::{Direction, Grid, View};
use crate::explorer::panes::sliders::survey::{Critical, Survey};

impl App {
    pub(super) fn derive_sliders(&mut self) {
        for index in 0..self.cells.surveys.len() {
            let survey = self.reading.as_ref().zip(self.parameters().get(index)).map(|(reading, name)| {
                let mut others = self.values_in_use();
                others.remove(name);
                Survey { reading: reading.value.clone(), parameter: name.clone(), others }
            });
            let name = survey.as_ref().map(|survey| survey.parameter.clone()).filter(|_| self.is_current());
            // The range is chosen once, so that the track holds still while other sliders move.
            if let (Some(Ok(critical)), Some(name)) =
                (self.cells.surveys[index].want(survey, &self.wake).as_deref(), name)
            {
                let value = self.value_of(&name);
                self.scene.ranges.entry(name).or_insert_with(|| critical.range(&value));
            }
        }
    }

    pub fn active_parameter(&self) -> Option<&Name> {
        self.parameters().get(self.scene.parameter)
    }

    pub fn value_of(&self, name: &Name) -> Rational {
        self.scene.values.get(name).cloned().unwrap_or_else(|| 1.into())
    }

    /// The critical values of a parameter, or why they are not known, once that is settled.
    pub fn critical_values(&self, parameter: usize) -> Option<&Result<Critical, String>> {
        self.cells.surveys[parameter].get().map(|result| &**result)
    }

    /// The values along a slider's track, which moves only to keep the knob on it.
    pub fn track(&self, name: &Name) -> Grid {
        let range = self.scene.ranges.get(name).cloned().unwrap_or(View { centre: 0.into(), width: 12.into() });
        Grid::new(&range, self.layout.track().width.into()).showing(&self.value_of(name).into())
    }

    pub(super) fn set_parameter(&mut self, value: Rational) {
        let Some(name) = self.active_parameter().cloned() else { return };
        self.scene.values.insert(name.clone(), value);
        self.scene.ranges.insert(name.clone(), self.track(&name).view());
    }

    pub(super) fn slide(&mut self, direction: Direction) {
        if let Some(name) = self.active_parameter() {
            self.set_parameter(self.track(name).beyond(&self.value_of(name).into(), direction, 0));
        }
    }

    pub(super) fn jump_to_critical(&mut self, direction: Direction) {
        let Some(value) = self.active_parameter().map(|name| self.value_of(name)) else { return };
        let stops = match self.critical_values(self.scene.parameter) {
            None => return self.tell("The critical values are still being found."),
            Some(Err(why)) => return self.tell(format!("The critical values are not known: {why}.")),
            Some(Ok(critical)) => &critical.stops,
        };
        let stop = direction
            .choose(stops.iter().rfind(|stop| stop.value < value), stops.iter().find(|stop| stop.value > value));
        let Some((value, explanation)) = stop.map(|stop| (stop.value.clone(), stop.explanation.clone())) else {
            return self.tell(format!("The count does not change {} this value.", direction.choose("below", "above")));
        };
        self.set_parameter(value);
        if self.shows_counts() {
            self.tell(explanation);
        }
    }
}

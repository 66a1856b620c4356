//! A scripted student, who answers rightly, slips and asks for hints.

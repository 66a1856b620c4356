//! The words in the list of roots.

use crate::explorer::tests::driver::Driver;

#[test]
fn a_multiplicity_is_written_in_words() {
    Driver::on("(x^2-2)^2 (x-3)^3 (x-4)^4")
        .shows("√2, double")
        .shows("3 triple")
        .shows("4 multiplicity 4")
        .resize(60, 18)
        .shows("double")
        .hides("×");
    Driver::on("npv(-100, 220, -121)").shows("10%, double");
    Driver::on("(x^2+1)^2").press(":plane⏎").shows("i double");
}

//! `sturm man`: one manual page for the program and all its subcommands.

use std::io::{self, Write};

use clap::CommandFactory;
use clap_mangen::Man;

use super::arguments::{Arguments, EXAMPLES};

pub fn page() -> io::Result<Vec<u8>> {
    let command = Arguments::command();
    let mut page = Vec::new();
    let whole = Man::new(command.clone());
    whole.render_title(&mut page)?;
    whole.render_name_section(&mut page)?;
    whole.render_synopsis_section(&mut page)?;
    whole.render_description_section(&mut page)?;
    whole.render_options_section(&mut page)?;
    writeln!(page, ".SH COMMANDS")?;
    for subcommand in command.get_subcommands() {
        write_subcommand(&mut page, subcommand)?;
    }
    let examples = EXAMPLES
        .trim_start_matches("Examples:\n")
        .replace('-', "\\-");
    writeln!(page, ".SH EXAMPLES\n.nf\n{examples}\n.fi")?;
    Ok(page)
}

fn write_subcommand(page: &mut Vec<u8>, subcommand: &clap::Command) -> io::Result<()> {
    let name = subcommand.get_name();
    let about = subcommand.get_about().unwrap_or_default();
    let mut options = Vec::new();
    Man::new(subcommand.clone().disable_help_flag(true)).render_options_section(&mut options)?;
    let options = String::from_utf8_lossy(&options);
    // The section's own heading is left out, and its entries are kept.
    let entries = options.find(".TP").map_or("", |start| &options[start..]);
    write!(page, ".SS \"sturm {name}\"\n{about}.\n{entries}")
}

//! Tables and files give the answer of the clean list, or a refusal that names the cause.

use super::assert_all_read_as;
use crate::polynomial::{Polynomial, Values};
use crate::syntax::{Cause, Content, Options, read, read_sheet};
use crate::testing::poly;

fn assert_all_give(formula: &str, content: Content, tables: &[&str]) {
    for table in tables {
        let found = read_sheet(table, content, None).map(|sheet| sheet.formula);
        assert_eq!(
            found.map_err(|error| error.to_string()),
            Ok(formula.to_owned()),
            "{table}"
        );
    }
}

#[test]
fn a_spreadsheet_is_read_as_it_was_saved() {
    let tables = [
        "-1000.5\n0\n2300",
        "Project A,\nYear,Cash flow\n2024,\"($1,000.50)\"\n2025,$ -\n2026,\"$2,300.00\"\n,\n",
        "sep=;\nJahr;Zahlung\n0;-1.000,50 €\n1;0,00 €\n2;2.300,00 €",
        "period\tin\tout\tnet\tcumulative net\n0\t0\t1000.5\t-1000.5\t-1000.5\n\
         2\t2300\t0\t2300\t1299.5",
        "Year,0,1,2\nCash flow,-1000.5,0,2300",
        "Year 0,-1000.5\nYear 1,0\nYear 2,2300",
        "date,amount\n2024-01-31,-1000.5\n2024-02-29,0\n2024-03-31,2300",
        "0,-1000.5\n1,0\n2,2300",
        "Year;Cash flow\n2020;-1000.50\n2021;0.00\n2022;2300.000",
        "Year,Cash flow\n2020,€-1000.50\n2021,€0\n2022,2300.00",
        "-1000.5,0,2300",
        "flow\n\"-1,000.5\"\n0\n\"2,300\"",
        "year,flow\n0.0,-1000.5\n1.0,0.0\n2.0,2300.0",
        ",Jaartal,x\n0,2020,-1000.5\n1,2022,2300",
        "Anno Domini,x\n2022,2300\n2021,0\n2020,-1000.5",
        "HK$-1000.5\nHK$0\nHK$2300",
        "Item,Amount\nIrrigation,-1000.5\n\"Summer; dry\",0\nLump sum,2300\nSubtotal,1299.5\n\
         IRR,51.6%",
        "Year,Net sales,Cash flow,Discounted cash flow\n0,0,-1000.5,-1000.5\n1,10,0,0\n\
         2,3000,2300,1900.83\nTotal,,1299.5,",
        "Discount rate,10%\n\nWhen,Amount\n15/01/2024,-1000.5\n22/01/2024,0\n29/01/2024,2300\n\n\
         Source: us",
        "Item,FY2024,FY2025,FY2026\nSales,0,10,3000\nCash flow,-1000.5,0,2300",
        "   year    flow\n0  2020 -1000.5\n1  2021     0.0\n2  2022  2300.0",
        "Month,Flow\nNov,-1000.5\nDec,0\nJan,2300",
        "When,Flow\nQ4 2023,-1000.5\nQ2 2024,2300",
        "When,Flow\nToday,-1000.5\nYear 1,0\nYear 2,2300",
        ",0\n0,-1000.5\n1,0\n2,2300",
        "cf =\n\n  -1000.5   0   2300\n",
    ];
    assert_all_give("npv([-1000.5, 0, 2300])", Content::Npv, &tables);
    assert_all_give(
        "npv([-100, 230])",
        Content::Npv,
        &["Flow,Year\n-100,0\n230,1", "flows = [-100, 230]; # yearly"],
    );
}

#[test]
fn a_matrix_may_have_names_for_its_rows_and_columns() {
    let tables = [
        "1,2\n-0.5,4",
        "a;b\n1;2\n-0,5;4",
        ",0,1\n0,1,2\n1,-0.5,4",
        "0,1\n1,2\n-0.5,4",
        ",A,B\nA,1,2\nB,(0.5),4",
        "     [,1] [,2]\n[1,]  1.0    2\n[2,] -0.5    4",
        "| a | b |\n|:-|-:|\n| １ | 2 |\n| -0.5 | 4 |",
        "A =\n\n   1   2\n  -0.5   4\n\n",
    ];
    assert_all_give("charpoly([[1, 2], [-0.5, 4]])", Content::Charpoly, &tables);
    assert_all_give(
        "charpoly([[sqrt(2), 1], [1, 2k]])",
        Content::Charpoly,
        &["sqrt(2),1\n1,2k"],
    );
}

#[test]
fn a_rate_says_which_period_it_is_for() {
    for (dates, period) in [
        (["2025-11-03", "2025-11-10", "2025-11-17"], "week"),
        (["2015-01-01", "2020-01-01", "2025-01-01"], "5 years"),
        (["31.12.2023", "31.03.2024", "30.06.2024"], "quarter"),
        (["Jan 2024", "Feb 2024", "Mar 2024"], "month"),
        (
            ["01/01/2024", "01/02/2024", "01/03/2024"],
            "period (a month or a day)",
        ),
    ] {
        let table = format!(
            "When,Flow\n{},-100\n{},50\n{},80",
            dates[0], dates[1], dates[2]
        );
        assert_eq!(
            read_sheet(&table, Content::Npv, None)
                .unwrap()
                .period
                .as_deref(),
            Some(period)
        );
    }
}

#[test]
fn a_table_with_two_readings_is_refused_with_the_way_out() {
    let tables = [
        "",
        "1,100\n2,300",
        "-1,000\n2,300",
        "0;-1.000\n1;2.300",
        "year,a,b\n0,-5,-6\n1,7,8",
        "Year,Net income,Cash flow\n0,-20,-100\n1,30,120",
        "year,flow\n0,-5\n1,\n2,9",
        "flow\n-5\n\n9\n4",
        "flow\n-5\nN/A\n9",
        "NaN\n-5\n9",
        "about -5\n2\n9",
        "-5\n10%",
        "-5\n2k",
        "year,flow\n0,-5\n0,9",
        "year,flow\n0,-5\n1,9\nTotal,7",
        "Item,Amount\nBuy,-5\nRent,2\nSell,9\nSumma summarum,6",
        "Ronde,Bedrag\n0,-5\n5,9",
        "No,When,Amount\n1,2024-01-01,-5\n2,2024-02-01,3\n3,2024-06-01,3",
        "Quand,Montant\n15 janv. 2024,-5\n3 mars 2024,9",
        "year\n2020\n2021",
    ];
    let describe = |table: &&str| {
        let error = read_sheet(table, Content::Npv, None).expect_err(table);
        format!(
            "{table:?} at {:?}: {error} ({})\n",
            &table[error.span()],
            error.fix().unwrap_or_default()
        )
    };
    insta::assert_snapshot!(tables.iter().map(describe).collect::<String>());
}

#[test]
fn a_header_with_no_rows_under_it_is_refused() {
    let options = Options {
        column: Some("2".to_owned()),
        ..Options::default()
    };
    for table in [",0,1\n# a, b", ",0,1\n\nSource"] {
        assert!(read_sheet(table, Content::Npv, None).is_err(), "{table}");
        let errors = [
            read(table, &options).unwrap_err(),
            read_sheet(table, Content::Charpoly, None).unwrap_err(),
        ];
        for error in errors {
            assert_eq!(
                error.cause,
                Cause::Expected("a table of numbers"),
                "{table}"
            );
        }
    }
}

#[test]
fn a_currency_between_digits_does_not_join_them() {
    for amount in ["-1€50", "-1$50", "-1€ 500", "-1kr50"] {
        let table = format!("Year,Flow\n0,{amount}\n1,200");
        let error = read_sheet(&table, Content::Npv, None).expect_err(amount);
        assert_eq!(&table[error.span()], amount);
    }
}

#[test]
fn a_column_can_be_named() {
    let table = "Year,Net income,Cash flow\n0,-20,-100\n1,30,120";
    for name in ["Cash flow", " cash  FLOW", "3"] {
        assert_eq!(
            read_sheet(table, Content::Npv, Some(name)).unwrap().formula,
            "npv([-100, 120])"
        );
    }
    assert!(
        read_sheet(table, Content::Npv, Some("Profit"))
            .unwrap_err()
            .fix()
            .unwrap()
            .contains("\"Net income\"")
    );
    let options = Options {
        column: Some("second".to_owned()),
        ..Options::default()
    };
    let reading = read("first,second\n5,1\n7,-2", &options).unwrap();
    assert_eq!(reading.bind(&Values::new()), Ok(poly("x - 2")));
}

#[test]
fn mpsolve_files_are_read_as_they_are() {
    assert_all_read_as(
        "x^3 - 5x/2 + 1",
        &[
            "! dense\ndrf\n0\n3\n1.0\n-25e-1\n0\n1\n",
            "drq 0 3\n1 1\n-5 2\n0 1\n1 1",
            "srq\n0\n3\n3\n3\n1\n1\n0\n1\n1\n1\n-5\n2 ! last\n",
            "Degree=3;\nMonomial;\nReal;\nRational;\n\n1\n-5/2\n0\n1\n",
            "! sparse\nDegree = 3; Real; Sparse;\nPrecision=20;\n3 1\n1 -2.5\n0 1\n",
        ],
    );
    for (text, word) in [
        ("dci\n0\n1\n1 0\n1 0", "complex"),
        ("Degree=1;\nInteger;\n1 0\n1 0", "complex"),
        ("dri\n0\n2\n1\n2", "coefficient"),
        ("dri\n0\n1\n1\n2\n3", "degree"),
        ("Degree=1;\nSecular;\nReal;\n1 2", "option"),
    ] {
        assert!(
            text.parse::<Polynomial>()
                .unwrap_err()
                .to_string()
                .contains(word),
            "{text}"
        );
    }
}

#[test]
fn matlab_shows_a_common_factor_and_blocks_of_columns() {
    assert_all_read_as(
        "x^2 - 60x + 1100",
        &[
            "p =\n\n  1.0e+03 *\n\n   0.0010  -0.0600   1.1000\n\n",
            ">> p\np =\n Columns 1 and 2:\n  1  -60\n Column 3:\n  1100\n",
            ">> p = [1 -60 1100]\n\np =\n\n  1.0e+03 *\n\n   0.0010  -0.0600   1.1000\n",
            "coefficient,remark\n1,first\n-60,\n1.1×10³,last",
            "coefficient\n1\n-60\n\"1,100.0\"",
        ],
    );
    assert!(
        "p =\n Columns 1 through 2\n 1 2\n Column 5\n 3"
            .parse::<Polynomial>()
            .is_err()
    );
}

#[test]
fn a_table_reads_as_the_clean_list_does() {
    assert_all_read_as(
        "x^3 - 2.5x + 1",
        &[
            "coefficient\n1\n0\n-2.5\n1",
            "Fitted cubic, degree 3\n\n\"c\"\r\n1\r\n0\r\n-2,5\r\n1\r\n",
            "Коэффициенты\n------\n1 0 -2.5 1",
            "sep=;\n1;0;-2,5;1",
            "Fit of y = ax^3 + cx + d,,,\n,,,\na,b,c,d\n1,0,-2.5,1\n,,,",
            "x,x^3,constant\n-2.5,1,1",
            "power,coefficient\n3,1\n1,-2.5\n0,1",
            "```csv\npower,coefficient,note\n3,1,leading\n1,-2.5,\"a, b\"\n0,1,last\n```",
            "sep=;\nCoefficient;Degree\n1;0\n-2,5;1\n1;3",
            "\"exponent\",\"coefficient\"\n\"3\",\"1\"\n\"0\",\"1\"\n\"1\",\"-2,5\"",
            "# power coefficient\n3.0 1\n1.0 -5/2\n0.0 1",
            "| Power | Coefficient |\n|---|---|\n| 3 | 1 |\n| 1 | -2.5 |\n| 0 | 1 |",
        ],
    );
    assert_all_read_as("5x^2", &["# power coefficient\n2 5"]);
}

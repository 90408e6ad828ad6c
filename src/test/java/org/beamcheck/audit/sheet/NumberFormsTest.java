package org.beamcheck.audit.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberFormsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          0.0800        | POINT | 0.0800
          .5            | POINT | .5
          5.            | POINT | 5
          +0.5          | POINT | 0.5
          - .0244       | POINT | -.0244
          −0.0244       | POINT | -0.0244
          – 0.0244      | POINT | -0.0244
          (0.0244)      | POINT | -0.0244
          0.0244-       | POINT | -0.0244
          ±.0244        | POINT | ±.0244
          -0,0244       | COMMA | -0.0244
          1,234.50      | POINT | 1234.50
          1.234,50      | COMMA | 1234.50
          1 234 567,5   | COMMA | 1234567.5
          1'234.5       | POINT | 1234.5
          12,34,567     | POINT | 1234567
          0.012 35      | POINT | 0.01235
          1.30E−02      | POINT | 1.30e-2
          1,30e-2       | COMMA | 1.30e-2
          1.3D-2        | POINT | 1.3e-2
          1.3 × 10^-2   | POINT | 1.3e-2
          1.3·10⁻²      | POINT | 1.3e-2
          1.3x10-2      | POINT | 1.3e-2
          12.5 %        | POINT | 0.125
          -5/384        | POINT | -5/384
          5 ⁄ 384       | COMMA | 5/384
          1 1/2         | POINT | 3/2
          1½            | POINT | 3/2
          ０.５          | POINT | 0.5
          """)
  void keepsThePrintedDigits(String cell, DecimalMark mark, String clean) {
    assertThat(NumberForms.clean(cell, mark)).contains(clean);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".",
        "-",
        "n/a",
        "NaN",
        "Infinity",
        "?",
        ".0198S",
        "0.5²",
        "0.5*",
        "0.5①",
        "1/0",
        "--1",
        "1.2.3",
        "1,23,4",
        "0 5",
        "0x10",
        "1_000",
        "1e",
        "e5",
        "=1+1",
        "0.5 kN",
        "3x104",
        "(-1)"
      })
  void readsNoOtherTextAsANumber(String cell) {
    assertThat(NumberForms.isNumber(cell)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "–", "—", "−", "--"})
  void takesABlankOrADashAsEmpty(String cell) {
    assertThat(NumberForms.isEmpty(cell)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.0000               | 0.08                | 0.0800
          0.00                 | -0.125              | -0.13
          General              | 0.30000000000000004 | 0.3
          General              | 0.0130208333333333  | 0.01302083333
          '#,##0.0'            | 1234.56             | 1234.6
          '#,##0'              | 1234.56             | 1235
          '#,##0,'             | 123456              | 123e3
          .000                 | 0.5                 | 0.500
          0.00E+00             | 0.0130208           | 1.30e-2
          0.00E+00             | 9.999               | 1.00e1
          0.0%                 | 0.12345             | 0.123
          0.000;[Red](0.0)     | -0.26               | -0.3
          0.00 "mm"            | 1.5                 | 1.50
          '# ?/?'              | 0.5                 | 0.5
          d-mmm                | 45303               | a date or time
          """)
  void aWorkbookFormatGivesThePrintedPrecision(String format, BigDecimal value, String printed) {
    assertThat(new NumberFormat(format).print(value)).isEqualTo(printed);
  }
}

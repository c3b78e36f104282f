package dev.fairseam.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @Test
  void aCellCannotStartAFormulaOrANewCell() {
    assertThat(Csv.row(List.of("=1+1", " @x", "a;=b", "say \"hi\",\nthen", -1.5)))
        .isEqualTo("'=1+1,' @x,\"a;=b\",\"say \"\"hi\"\",?then\",-1.5\r\n");
  }

  @Test
  void aNameCannotDriveTheTerminal() {
    assertThat(Figures.printable("é\033[2J")).isEqualTo("é?[2J");
  }

  @ParameterizedTest
  @CsvSource({"0,0", "0.00123456,0.00123", "1234.5,1230", "2.5e-9,2.5e-9", "-0.1,-0.1"})
  void figuresHaveThreeDigits(double value, String text) {
    assertThat(Figures.rounded(value)).isEqualTo(text);
  }

  @Test
  void aBudgetIsRoundedUp() {
    assertThat(Figures.roundedUp(0.3101)).isEqualTo("0.32");
  }
}

package dev.fairseam.construct.quad.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fairseam.exchange.BadInputException;
import dev.fairseam.exchange.Reading;
import dev.fairseam.geometry.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointReaderTest {
  private static List<MeasuredPoint> read(String text) {
    return PointReader.read(text.replace('~', '\n').getBytes(UTF_8), Reading.standard("points"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,2,-3~4,5.25,1006.5~",
        "1.5, 2, -3\r\n4, 5.25, 1006.5",
        "\uFEFFx,y,z~1.5,2,-3~~,,~4,5.25,1.0065E3,",
        "sep=;~Scan of 12 May~X [mm];Y [mm];Z [mm]~1,5;2;\u22123~4;5,25;1.006,5",
        "1,5;2;-3~4;5,25;1\u00A0006,5",
        "\"1,5\",\"2\",\"-3\"~\"4\",\"5,25\",\"1006,5\"",
        "1.5,2,-3~4,5.25,\"1,006.5\"",
        "1,5\t2\t-3~4\t5,25\t1006,5",
        "  1,5   2  -3~  4  5,25  1006,5",
        "2~1.5 2 -3 0 0 1~4 5.25 1006.5 0 0 1",
        "# x (mm) y (mm) z (mm)~1.5 2 -3~# moved the probe~4 5.25 1006.5",
        "# these are x y z of the lid~1.5 2 -3~4 5.25 1006.5",
        "id,z,x,y,note~7,-3,1.5,2,ok~3,1006.5,4,5.25",
        "Pos X;Pos Y;Pos Z;nx~1.5;2;-3;0~Pos X;Pos Y;Pos Z;nx~4;5.25;1006.5;0",
        "east|north|up~1.5|2|-3~4|5.25|1006.5",
        "P1 1.5 2 -3~P2 4 5.25 1006.5",
        "1,1.5,2,-3~2,4,5.25,1006.5",
        "\"x\" \"y\" \"z\"~\"1\" 1.5 2 -3~\"2\" 4 5.25 1006.5"
      })
  void readsWhatSpreadsheetsAndScannersWrite(String text) {
    assertThat(read(text))
        .extracting(MeasuredPoint::point)
        .containsExactly(new Vec3(1.5, 2, -3), new Vec3(4, 5.25, 1006.5));
  }

  @Test
  void threeDecimalsAreNotTakenForThousands() {
    assertThat(read("x;y;z~1,250;2,500;3,000"))
        .containsExactly(new MeasuredPoint(new Vec3(1.25, 2.5, 3), 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y,z | the file holds no rows",
        "1,2,abc~4,5,6 | line 1: \"abc\" is not a number",
        "1,2,3~4,5 | line 2: \"4,5\" lacks one of x, y and z",
        "1;2;3~4;;6 | line 2: \"4;;6\" lacks one of x, y and z",
        "x,y,z~#DIV/0!,2,#N/A~4,5,6 | line 2: \"#DIV/0!\" is not a number",
        "1 2 3~4 5 NaN | line 2: \"NaN\" is not a number",
        "1;2;3,5~4;5;6.5 | line 2: \"6.5\" has another decimal mark",
        "x,y,z~1,5,2,5,3,5 | line 2: the row has 6 fields, not 3",
        "1,5,2,5,3,5~4,5,2,5,3,5 | line 1: it is not clear",
        "7 1.5 2 3~3 4 5 6 | line 1: it is not clear"
      })
  void namesTheLineOfAFault(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }
}

package dev.fairseam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line, inside this process. */
record Invocation(int status, String out, String err) {
  static final String BONNET = "samples/bonnet-damaged.igs";
  static final String FIXTURE = "samples/fixture.step";

  static Invocation of(Object... words) {
    return on(false, words);
  }

  static Invocation on(boolean terminal, Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = Arrays.stream(words).map(Object::toString).toArray(String[]::new);
    int status =
        Main.run(new Terminal(new PrintWriter(out), new PrintWriter(err), terminal, false), args);
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Standard output, which must be one JSON object and nothing else. */
  JsonNode json() throws IOException {
    return new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(out);
  }

  Invocation exited(int wanted) {
    assertThat(status).as(out + err).isEqualTo(wanted);
    return this;
  }
}

package dev.fairseam;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  @Test
  void theJavaExampleCompilesAndHealsTheSample(@TempDir Path folder) throws Exception {
    Matcher example =
        Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("README.md")));
    assertThat(example.find()).isTrue();
    Path source = Files.writeString(folder.resolve("Heal.java"), example.group(1));
    Path output = folder.resolve("healed.step");
    String classPath = System.getProperty("java.class.path");

    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      String[] args = {"samples/bonnet-damaged.igs", output.toString()};
      loader.loadClass("Heal").getMethod("main", String[].class).invoke(null, (Object) args);
    }

    Fairseam fairseam = new Fairseam();
    assertThat(fairseam.check(fairseam.read(output)).count(SeamKind.SMOOTH)).isEqualTo(12);
  }
}

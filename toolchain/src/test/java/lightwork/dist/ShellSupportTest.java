package lightwork.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lightwork.cli.Option;
import lightwork.cli.Tool;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ShellSupportTest {
  /** Types each line and a tab into an interactive zsh, and prints the line that results. */
  private static final String ZSH_TYPIST =
      """
      zmodload zsh/zpty
      zpty shell zsh -fi
      zpty -w shell 'fpath=($PWD/../zsh/site-functions $fpath); autoload compinit; compinit -uD'
      zpty -w shell 'keep() { print -r -- $BUFFER >>../typed; BUFFER= }; zle -N keep'
      zpty -w shell 'bindkey -e; bindkey ^G keep; print RE""ADY'
      zpty -r shell seen '*READY*'
      for line; do zpty -w -n shell $line$'\\t\\a'; done
      zpty -w shell 'print DO""NE'
      zpty -r shell seen '*DONE*'
      cat ../typed
      """;

  @TempDir static Path share;
  private static Shell shell;

  @BeforeAll
  static void generate() throws IOException {
    ShellSupport.main(new String[] {"src/main/dist", share.toString()});
    shell = new Shell(Files.createDirectory(share.resolve("work")));
    shell.output("mkdir inc; touch intro.asm");
  }

  @ParameterizedTest
  @EnumSource
  void aManPageIsWellFormedAndShowsEveryOption(Tool tool) {
    assumeTrue(Shell.has("mandoc"));
    String page = "../man/man1/" + tool.word() + ".1";
    assertThat(shell.run("mandoc -Tlint -Wwarning \"$1\"", page).out().lines())
        .allMatch(line -> line.contains("missing date"));
    String text = shell.output("mandoc -Tascii -Owidth=999 \"$1\"", page).replaceAll(".\b", "");
    assertThat(text).contains(tool.word() + " - " + tool.summary()).doesNotContain("@");
    for (Option option : tool.options()) {
      assertThat(text)
          .contains(option.spec().longForm(), option.spec().shortForm(), option.spec().help());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lwasm --forma, --format=",
    "lwasm --format=ra, raw rawrel",
    "lwasm -f  os, os9",
    "lwasm -fos, -fos9",
    "lwasm -Wno-trun, -Wno-truncated",
    "lwasm --includedir=in, inc",
    "lwasm -Iin, -Iinc",
    "lwasm --output=int, intro.asm",
    "lwasm --raw in, ''",
    "lwlink --scr, --script=",
    "lwar --ext, --extract",
    "lwobjdump --, --disassemble --cpu= --load= --help --version",
    "lwrun --cpu=6, 6809 6309",
    "lwtest --ju, --junit="
  })
  void bashCompletes(String line, String offers) {
    String script =
        """
        tool=${1%% *} COMP_LINE=$1 COMP_POINT=${#1} COMP_WORDBREAKS=' ='
        . ../bash-completion/completions/$tool
        _$tool
        echo "${COMPREPLY[*]}"
        """;
    assertThat(shell.output("bash -c \"$1\" bash \"$2\"", script, line)).isEqualTo(offers + "\n");
  }

  @Test
  void zshCompletes() {
    assumeTrue(Shell.has("zsh"));
    String typed =
        shell.output(
            "zsh -fc \"$1\" zsh 'lwasm --format=os' 'lwasm -Wno-trun' 'lwasm -I i'"
                + " 'lwasm --raw int' 'lwlink --scr' 'lwar --ext' 'lwobjdump int'",
            ZSH_TYPIST);
    assertThat(typed.lines().map(line -> line.replaceAll("[ /=]$", "")))
        .isEqualTo(
            List.of(
                "lwasm --format=os9",
                "lwasm -Wno-truncated",
                "lwasm -I inc",
                "lwasm --raw intro.asm",
                "lwlink --script",
                "lwar --extract",
                "lwobjdump intro.asm"));
  }
}

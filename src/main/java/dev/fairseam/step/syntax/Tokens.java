package dev.fairseam.step.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fairseam.step.grammar.StepLexer;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATNSimulator;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;
import org.antlr.v4.runtime.misc.Interval;

/**
 * The tokens of one record, by the grammar's lexer but with no object made for any of them.
 *
 * <p>ANTLR builds its lexer's automaton as it meets input. This walks that automaton straight over
 * the bytes, and calls the lexer only where an edge is still missing. One token of lookahead is all
 * that the grammar needs, so nothing is buffered.
 */
final class Tokens implements TokenStream {
  private final byte[] text;
  private final StepLexer lexer;
  private final DFA automaton;
  private final CommonToken token = new CommonToken(Token.EOF);
  private int end;
  private int type;
  private int from;
  private int to;
  private int lastType;
  private int lastFrom;
  private int lastTo;

  Tokens(byte[] text) {
    this.text = text;
    this.lexer = new StepLexer(new Characters(text, 0, 0));
    this.automaton = lexer.getInterpreter().getDFA(Lexer.DEFAULT_MODE);
  }

  static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  /** Moves to the first token of a stretch of the text. */
  void open(int start, int stop) {
    to = start;
    end = stop;
    consume();
  }

  int from() {
    return from;
  }

  int to() {
    return to;
  }

  int lastType() {
    return lastType;
  }

  int lastFrom() {
    return lastFrom;
  }

  int lastTo() {
    return lastTo;
  }

  @Override
  public void consume() {
    lastType = type;
    lastFrom = from;
    lastTo = to;
    do {
      scan();
    } while (type == StepLexer.SPACE || type == StepLexer.COMMENT);
    token.setType(type);
  }

  private void scan() {
    byte[] bytes = text;
    int p = to;
    while (p < end && isLineEnd(bytes[p])) {
      p++;
    }
    from = p;
    DFAState state = automaton.s0;
    int longest = Token.EOF;
    int stop = p;
    while (p < end && state != null) {
      int c = bytes[p++];
      if (c < ' ') {
        if (isLineEnd(c)) {
          continue;
        }
        c = c < 0 ? Characters.FOREIGN : c;
      }
      DFAState[] edges = state.edges;
      state = edges == null ? null : edges[c];
      if (state == ATNSimulator.ERROR) {
        break;
      }
      if (state != null && state.isAcceptState) {
        longest = state.prediction;
        stop = p;
      }
    }
    type = longest;
    to = stop;
    if (state == null && from < end) {
      scanByLexer();
    }
  }

  private void scanByLexer() {
    Characters characters = new Characters(text, from, end);
    type = lexer.getInterpreter().match(characters, Lexer.DEFAULT_MODE);
    to = characters.index();
  }

  @Override
  public int LA(int ahead) {
    return type;
  }

  @Override
  public Token LT(int ahead) {
    return token;
  }

  @Override
  public Token get(int index) {
    return token;
  }

  @Override
  public TokenSource getTokenSource() {
    return lexer;
  }

  @Override
  public String getText() {
    return new String(text, from, to - from, ISO_8859_1);
  }

  @Override
  public String getText(Interval interval) {
    return getText();
  }

  @Override
  public String getText(RuleContext context) {
    return getText();
  }

  @Override
  public String getText(Token start, Token stop) {
    return getText();
  }

  @Override
  public int mark() {
    return 0;
  }

  @Override
  public void release(int marker) {}

  @Override
  public int index() {
    return from;
  }

  @Override
  public void seek(int index) {
    open(index, end);
  }

  @Override
  public int size() {
    return end;
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }
}

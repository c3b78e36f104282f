package dev.fairseam.iges.syntax;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.dfa.DFAState;

/**
 * Walks the automaton that ANTLR builds from the grammar straight over the bytes, without the
 * several calls that its own loop makes for each. A transition that is not built yet is left to
 * that loop.
 */
final class DirectLexing extends LexerATNSimulator {
  private final RecordText text;

  DirectLexing(Lexer lexer, RecordText text) {
    super(
        lexer, lexer.getATN(), lexer.getInterpreter().decisionToDFA, new PredictionContextCache());
    this.text = text;
  }

  @Override
  protected int execATN(CharStream input, DFAState start) {
    byte[] bytes = text.bytes();
    byte[] seenAs = text.seenAs();
    int size = text.size();
    DFAState state = start;
    DFAState accepted = null;
    int end = 0;
    for (int at = text.index(); at < size; ) {
      DFAState[] edges = state.edges;
      state = edges == null ? null : edges[seenAs[bytes[at++] & 0xff]];
      if (state == null) {
        return super.execATN(input, start);
      }
      if (state == ERROR) {
        break;
      }
      if (state.isAcceptState) {
        accepted = state;
        end = at;
      }
    }
    if (accepted == null) {
      return super.execATN(input, start);
    }
    accept(input, accepted.lexerActionExecutor, startIndex, end, line, charPositionInLine);
    return accepted.prediction;
  }
}

/** Finds what 5.3 reads and the real client does not, and lets `goto` and `_ENV` be names. */
import { fromArray, textOf, toArray } from "../../base/text/bytes.ts";
import type { Lexer, SyntaxWatch } from "./internals.ts";
import { ldo, ljstype, llex, replace } from "./load.ts";
import { LuaString } from "./string.ts";
import { chunkName } from "./wording.ts";

const { luaX_lookahead, luaX_next, luaX_setinput, luaX_syntaxerror, RESERVED: TOKENS } = llex;

/** The upvalue through which globals are reached. No Lua code can spell it. */
export const ENVIRONMENT = new LuaString("(environment)");

const START = 0;
const [OPEN, CLOSE, OPEN_TABLE, CLOSE_TABLE, DOT, COLON, SEMICOLON] = toArray("(){}.:;");
const NEWER_OPERATORS = new Map([
  [TOKENS.TK_IDIV, "math.floor(a / b)"],
  [TOKENS.TK_SHL, "bit.lshift"],
  [TOKENS.TK_SHR, "bit.rshift"],
  ["&".charCodeAt(0), "bit.band"],
  ["|".charCodeAt(0), "bit.bor"],
  ["~".charCodeAt(0), "bit.bxor or bit.bnot"],
]);
const { TK_BREAK, TK_DO, TK_ELSE, TK_ELSEIF, TK_END, TK_EOS, TK_REPEAT, TK_THEN, TK_UNTIL } =
  TOKENS;
const BEFORE_BLOCK = new Set([START, TK_DO, TK_THEN, TK_ELSE, TK_REPEAT]);
const AFTER_BLOCK = new Set([TK_END, TK_ELSE, TK_ELSEIF, TK_UNTIL, TK_EOS]);

/** Where what may be a call's arguments starts. */
interface Opening {
  readonly line: number;
  readonly isParenthesisOnNewLine?: boolean;
  readonly isParameters?: boolean;
}

/** Follows the tokens of one chunk. */
class Watch implements SyntaxWatch {
  private readonly open: Opening[] = [];
  private closed: Opening | undefined;
  private previous = START;
  private lastName = "";
  private awaitsParameters = false;
  private isAfterCall = false;

  constructor(private readonly lexer: Lexer) {}

  next(): void {
    const followsBreak = this.previous === TK_BREAK && this.lexer.t.token === SEMICOLON;
    this.pass(this.lexer.t.token);
    luaX_next(this.lexer);
    const { token } = this.lexer.t;
    const instead = NEWER_OPERATORS.get(token);
    if (instead) luaX_syntaxerror(this.lexer, toArray(`not in Lua 5.1 (use ${instead})`));
    if (token === TOKENS.TK_GOTO) this.readGoto();
    else if (token === TOKENS.TK_FLT) this.checkNumberEnds();
    if (token === SEMICOLON) {
      const isEmpty = this.previous === SEMICOLON || this.isAtBlockStart;
      if (isEmpty) this.note("unexpected symbol near ';'", "remove the extra ;");
      if (this.previous === TOKENS.TK_DBCOLON) this.checkLabelEnds();
    } else if ((followsBreak || this.previous === TK_BREAK) && !AFTER_BLOCK.has(token)) {
      this.note(`'end' expected near ${this.tokenText}`, "write do break end");
    }
  }

  endCall(): number {
    const { line, isParenthesisOnNewLine } = this.closed!;
    this.isAfterCall = true;
    if (isParenthesisOnNewLine) {
      const cause = "ambiguous syntax (function call x new statement) near '('";
      this.note(cause, "join the two lines, or put ; between them", line);
    }
    return line;
  }

  /** What LuaJIT says where 5.3 says "syntax error" of a statement. */
  get statementFault(): string {
    const isAssignable = this.previous !== CLOSE && !this.isAfterCall;
    return isAssignable ? "'=' expected" : "syntax error";
  }

  private get isAtBlockStart(): boolean {
    return BEFORE_BLOCK.has(this.previous) ||
      (this.previous === CLOSE && this.closed?.isParameters === true);
  }

  private get tokenText(): string {
    const { t, L } = this.lexer;
    if (t.token === TOKENS.TK_NAME) return `'${textOf(t.seminfo.ts!.bytes)}'`;
    const { top } = L;
    const text = fromArray(llex.luaX_token2str(this.lexer, t.token));
    ldo.adjust_top(L, top);
    return text;
  }

  private pass(token: number): void {
    const { linenumber: line, lastline } = this.lexer;
    if (token === OPEN) {
      const isParameters = this.awaitsParameters;
      this.open.push({ line, isParenthesisOnNewLine: line !== lastline, isParameters });
      this.awaitsParameters = false;
    } else if (token === OPEN_TABLE) this.open.push({ line });
    else if (token === CLOSE || token === CLOSE_TABLE) this.closed = this.open.pop();
    else if (token === TOKENS.TK_STRING) this.closed = { line };
    else if (token === TOKENS.TK_NAME) this.lastName = this.lexer.t.seminfo.ts!.bytes;
    else if (token === TOKENS.TK_FUNCTION) this.awaitsParameters = true;
    this.previous = token;
    this.isAfterCall = false;
  }

  private readGoto(): void {
    const isField = this.previous === DOT || this.previous === COLON;
    if (!isField && llex.luaX_lookahead(this.lexer) === TOKENS.TK_NAME) return;
    this.lexer.t.token = TOKENS.TK_NAME;
    this.lexer.t.seminfo.ts = new LuaString("goto");
  }

  /** A label that a `;` follows is not at the end of its block, so its locals are still in scope. */
  private checkLabelEnds(): void {
    const { fs, dyd: { gt } } = this.lexer;
    const skipsLocal = gt.arr.slice(fs.bl.firstgoto, gt.n)
      .some(({ name, nactvar }) => name.bytes === this.lastName && nactvar < fs.nactvar);
    if (!skipsLocal) return;
    const cause = `<goto ${textOf(this.lastName)}> jumps into the scope of a local`;
    this.note(cause, "remove the ; after the label");
  }

  /** 5.3 reads `1then` as two tokens. */
  private checkNumberEnds(): void {
    const { current, buff, z } = this.lexer;
    if (!ljstype.lislalnum(current)) return;
    const number = fromArray(buff.buffer.subarray(0, buff.n));
    const ahead = String.fromCharCode(current) + fromArray(z.buffer.subarray(z.off, z.off + 40));
    const text = number + /^\w*/.exec(ahead)![0];
    this.note(`malformed number near '${text}'`, "put a space after the number");
  }

  private note(cause: string, fix: string, line = this.lexer.linenumber): void {
    const { L, source } = this.lexer;
    L.l_G.refusals.push({ place: { file: textOf(chunkName(source.bytes)), line }, cause, fix });
  }
}

export function readLuaJitSyntax(): void {
  replace(llex, {
    LUA_ENV: ENVIRONMENT.getstr(),
    luaX_setinput(L, lexer, ...input) {
      luaX_setinput(L, lexer, ...input);
      lexer.envn = ENVIRONMENT;
      lexer.syntax = new Watch(lexer);
    },
    luaX_next: (lexer) => lexer.syntax.next(),
    // The check for `goto` may have looked ahead already.
    luaX_lookahead: (lexer) =>
      lexer.lookahead.token === TK_EOS ? luaX_lookahead(lexer) : lexer.lookahead.token,
    luaX_syntaxerror(lexer, message) {
      const isVague = fromArray(message) === "syntax error";
      return luaX_syntaxerror(lexer, isVague ? toArray(lexer.syntax.statementFault) : message);
    },
  });
}

"""Equations as markup: MathML for a browser, and styled spans for print, whose renderer has no MathML."""

from html import escape

from loadbook.publish.model.maths import Setter, Symbol, Term


class MathMl(Setter):
    stacks_fractions = True

    def symbol(self, symbol: Symbol) -> str:
        letter = f"<mi>{escape(symbol.letter)}</mi>"
        return f"<msub>{letter}<mtext>{escape(symbol.subscript)}</mtext></msub>" if symbol.subscript else letter

    def number(self, text: str) -> str:
        return f"<mn>{escape(text)}</mn>"

    def operator(self, sign: str) -> str:
        return f"<mo>{escape(sign)}</mo>"

    def times(self, before_a_number: bool) -> str:
        return self.operator("×") if before_a_number else '<mspace width="0.2em"></mspace>'

    def punctuation(self, text: str) -> str:
        return f"<mtext>{escape(text).replace(' ', '&nbsp;')}</mtext>"

    def fenced(self, inside: str, is_tall: bool) -> str:
        return f"<mrow><mo>(</mo>{inside}<mo>)</mo></mrow>"

    def root(self, inside: str, is_tall: bool) -> str:
        return f"<msqrt>{inside}</msqrt>"

    def power(self, base: str, exponent: Term) -> str:
        return f"<msup><mrow>{base}</mrow><mrow>{self._ranked(exponent, False)[0]}</mrow></msup>"

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac><mrow>{above}</mrow><mrow>{below}</mrow></mfrac>"

    def set(self, term: Term) -> str:
        return f'<math displaystyle="true">{super().set(term)}</math>'


class PrintedMaths(Setter):
    stacks_fractions = True

    def symbol(self, symbol: Symbol) -> str:
        return escape(symbol.letter) + (f"<sub>{escape(symbol.subscript)}</sub>" if symbol.subscript else "")

    def operator(self, sign: str) -> str:
        return f" {escape(sign)} "

    def times(self, before_a_number: bool) -> str:
        return " × " if before_a_number else " "

    def fenced(self, inside: str, is_tall: bool) -> str:
        return f"<big>(</big>{inside}<big>)</big>" if is_tall else f"({inside})"

    def root(self, inside: str, is_tall: bool) -> str:
        return f'{"<big>√</big>" if is_tall else "√"}<span class="under-root">{inside}</span>'

    def power(self, base: str, exponent: Term) -> str:
        if exponent in ("2", "3", "4"):
            return super().power(base, exponent)
        return f"{base}<sup>{self._ranked(exponent, False)[0]}</sup>"

    def fraction(self, above: str, below: str) -> str:
        return f'<span class="fraction"><span>{above}</span><span class="below">{below}</span></span>'

"""What each name stands for. Only what the value asked for reads is worked out."""

from functools import partial
from typing import Any

import sympy
from sympy import false, true

from clausewise.problems import Place, listed
from clausewise.program import Input, Program, Rule, Value
from clausewise.program.physical_range import BOUND_SIGNS
from clausewise.symbolic.atoms import Expression, Piecewise, Word, figure, internal
from clausewise.symbolic.formulas import Formulas, Record, Unstated
from clausewise.symbolic.statement import Statement
from clausewise.symbolic.stretches import Condition
from clausewise.symbolic.terms import NO, NO_NUMBER, YES, Number, Term, Truth


class Rules(Formulas):
    def __init__(self, program: Program, statement: Statement) -> None:
        super().__init__(program, program.stated(statement.inputs))
        self.statement = statement
        self.terms: dict[str, Term] = {}
        self._applies: dict[str, Truth] = {}
        self._records: dict[str, list[Record]] = {}

    def named(self, name: str) -> Term:
        if reading := self.program.readings.get(name):
            return Number(Word(self.statement.readings.get(name, reading.default)))
        if name not in self.terms:
            rule = self._rule(name)
            self.terms[name] = self.logic.first_of([(self.applies(name), partial(self._own, rule))])
        return self.terms[name]

    def records(self, name: str) -> list[Record]:
        if name not in self._records:
            fields = self.program.inputs[name].fields
            self._records[name] = [
                {own.name: self._field(own, cell) for own, cell in zip(fields, record, strict=True)}
                for record in self.statement.inputs.get(name, ())
            ]
        return self._records[name]

    def applies(self, name: str) -> Truth:
        if name not in self._applies:
            rule = self._rule(name)
            # The inputs of a used document are what tells whether it is used.
            in_use = self.applies(rule.use) if rule.use and not isinstance(rule, Input) else YES
            own = NO if in_use == NO else self.holds(rule.when, {})
            self._applies[name] = self.logic.conjunction([in_use, own])
        return self._applies[name]

    def _rule(self, name: str) -> Rule:
        program = self.program
        return program.inputs.get(name) or program.values.get(name) or program.uses[name]

    def _own(self, rule: Rule) -> Term:
        if isinstance(rule, Value):
            term = self.worked(rule, {})
            return self._allowed(rule.binds, term) if rule.binds else term
        assert isinstance(rule, Input)
        if rule.name not in self.statement.inputs:
            return self._default(rule)
        stated = self.statement.inputs[rule.name]
        if rule.is_number:
            return self._stated_number(rule, stated)
        if rule.kind == "yes_no":
            return YES if stated else NO
        return Number(Word(stated) if rule.kind == "choice" else sympy.Integer(len(stated)))

    def _default(self, rule: Input) -> Term:
        if rule.default is None:
            if rule.is_number:
                return NO_NUMBER
            forms = {"yes_no": "True or False", "list": "a list of records"}
            remedy = f"State it as {forms.get(rule.kind) or listed(rule.choices, 'or')}."
            cause = f"the expression depends on {rule.name}, which has no default"
            raise Unstated("missing-key", cause, remedy, Place(path=f"inputs.{rule.name}"))
        if rule.kind == "list":
            return Number(sympy.S.Zero)
        # A default that reads something which does not apply is no default.
        sources = (
            own for own in rule.default.tree.references() if own not in self.program.readings
        )
        lapses = self.logic.any_of(*(self.applies(name).no for name in sources))
        if lapses is true:
            return NO_NUMBER
        term = self._allowed(rule, self.term(rule.default.tree, {}))
        return self.logic.only_if(self.logic.negation(lapses), term)

    def _field(self, field: Input, cell: Any) -> Number:
        if field.choices:
            return Number(Word(field.choices[int(cell)]))
        return self._stated_number(field, cell)

    def _stated_number(self, rule: Input, stated: Any) -> Number:
        """The engine refuses the whole case for a figure out of range, so that is presumed."""
        if isinstance(stated, float):
            return Number(figure(stated))
        number = self._from_host(internal(stated, rule.unit))
        self.logic.presume(self.logic.all_of(number.known, self._in_range(rule, number)))
        return Number(number.value)

    def _from_host(self, stated: Expression) -> Number:
        """A host's branches hold in their order and may leave gaps, as those of our results do."""

        def exclusive(*branches: Any) -> Expression:
            pending, pieces = true, []
            for value, where in branches:
                pieces.append((value, self.logic.all_of(pending, where)))
                pending = self.logic.all_of(pending, self.logic.negation(where))
            return Piecewise(*pieces, evaluate=False)

        self.logic.size(stated)
        exact = stated.xreplace({own: figure(float(own)) for own in stated.atoms(sympy.Float)})
        every = self.logic.pieces(exact.replace(sympy.Piecewise, exclusive))
        pieces = [(value, where) for value, where in every if not value.has(sympy.nan)]
        return self.logic.chosen(pieces, self.logic.any_of(*(where for _, where in pieces)))

    def _allowed(self, rule: Input, term: Term) -> Term:
        """What is worked out for an input has no value where a typed one would be refused."""
        if isinstance(term, Truth) or term.known is false:
            return term
        return self.logic.only_if(self._in_range(rule, term), term)

    def _in_range(self, rule: Input, number: Number) -> Condition:
        logic = self.logic

        def holds(sign: str, end: float) -> Condition:
            return logic.compared(number, sign, Number(figure(end))).yes

        tests = [holds(BOUND_SIGNS[key][0], end) for key, end in rule.bounds]
        if rule.one_of:
            tests.append(logic.any_of(*(holds("==", own) for own in rule.one_of)))
        elif rule.kind == "integer":
            pieces = logic.pieces(number.value)
            tests.append(logic.any_of(*(logic.all_of(at, logic.is_whole(x)) for x, at in pieces)))
        return logic.all_of(*tests)

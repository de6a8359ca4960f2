// The formulas alone, by which report.ts finds one that cannot be typeset.
#import "parts.typ": data
#import "maths.typ": build

#for formula in data.formulas { if "tree" in formula { math.equation(block: true, build(formula.tree)) } }

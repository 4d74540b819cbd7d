//! `switch`, as a tree of comparisons if a few rows are the usual ones, and otherwise as the host's own table.
//!
//! Some hosts predict a jump through a table badly even where its targets follow a pattern.

use std::ops::RangeInclusive;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self, InstBuilder, JumpTableData, Value};
use tagfree_isa::Instruction;
use tagfree_isa::layout::WORD;

use super::Translator;

/// There is a tree if so many rows have been taken nine times in ten.
const USUAL_ROWS: usize = 12;

#[derive(Clone, Copy)]
struct Row {
    number: u32,
    weight: u64,
    label: ir::Block,
}

fn weight(rows: &[Row]) -> u64 {
    rows.iter().map(|row| row.weight).sum()
}

fn has_usual_rows(rows: &[Row]) -> bool {
    let mut weights = Vec::from_iter(rows.iter().map(|row| row.weight));
    weights.sort_unstable();
    10 * weights.iter().rev().take(USUAL_ROWS).sum::<u64>() > 9 * weight(rows)
}

impl Translator<'_> {
    pub(super) fn switch(&mut self, instruction: &Instruction, index: Value) {
        let (block, exit, last) = (self.block, self.exit(), instruction.immediate as u32);
        self.flush(self.deferred_in(block));
        let rows = Vec::from_iter(block.successors.iter().zip(&block.weights).map(|(&edge, &weight)| Row {
            number: (self.region.target(edge) - self.pc) / WORD - 1,
            weight: weight.into(),
            label: self.builder.create_block(),
        }));
        if has_usual_rows(&rows) {
            self.choose_row(index, &rows, 0..=u32::MAX, last, exit);
        } else {
            let mut labels = vec![exit; last as usize + 1];
            rows.iter().for_each(|row| labels[row.number as usize] = row.label);
            let calls =
                Vec::from_iter(labels.into_iter().map(|it| self.builder.func.dfg.block_call(it, &[])));
            let table = JumpTableData::new(calls[last as usize], &calls[..last as usize]);
            let table = self.builder.create_jump_table(table);
            self.builder.ins().br_table(index, table);
        }
        let (facts, issue) = (self.facts.clone(), self.issue);
        for (row, &edge) in rows.iter().zip(&block.successors) {
            (self.facts, self.issue) = (facts.clone(), issue);
            self.enter(row.label);
            self.retire(instruction);
            self.follow_edge(instruction, edge);
        }
    }

    /// Ends the current host block with a choice among some rows, for an index that is known to be `within` bounds.
    /// The `last` row of the switch takes all the greater indices too.
    fn choose_row(
        &mut self,
        index: Value,
        rows: &[Row],
        within: RangeInclusive<u32>,
        last: u32,
        exit: ir::Block,
    ) {
        let (low, high) = within.into_inner();
        if let [Row { number, label, .. }] = *rows {
            if low == number && (high == number || number == last) {
                self.builder.ins().jump(label, &[]);
            } else {
                let condition = if number == last { IntCC::UnsignedLessThan } else { IntCC::NotEqual };
                let is_other = self.builder.ins().icmp_imm_u(condition, index, i64::from(number));
                self.builder.ins().brif(is_other, exit, &[], label, &[]);
            }
            return;
        }
        let (total, mut middle, mut below) = (weight(rows), 1, rows[0].weight);
        while middle + 1 < rows.len() && 2 * below + rows[middle].weight <= total {
            (below, middle) = (below + rows[middle].weight, middle + 1);
        }
        let pivot = rows[middle].number;
        let mut halves = [
            (&rows[..middle], low..=pivot - 1, IntCC::UnsignedLessThan),
            (&rows[middle..], pivot..=high, IntCC::UnsignedGreaterThanOrEqual),
        ];
        // The lighter half is the one that is jumped to.
        halves.sort_by_key(|(rows, ..)| weight(rows));
        let labels: [_; 2] = std::array::from_fn(|_| self.builder.create_block());
        let is_lighter = self.builder.ins().icmp_imm_u(halves[0].2, index, i64::from(pivot));
        self.builder.ins().brif(is_lighter, labels[0], &[], labels[1], &[]);
        for (label, (rows, within, _)) in labels.into_iter().zip(halves) {
            self.enter(label);
            self.choose_row(index, rows, within, last, exit);
        }
    }
}

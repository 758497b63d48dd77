#include "loops_wasm.h"

#define A     R0
#define B     R1
#define END   R2
#define STOP  R3 // where the unrolled part ends
#define SUM   R4
#define HIGH  R5
#define LOW   R6
#define SUMS  R7
#define FIRST R8
#define LAST  R9
#define BASE  R10
#define VALUE R11
#define CELL  R12

// STOP = END − n
#define SHORT_BY(n) Get END; I64Const $(n); I64Sub; Set STOP

#define TERM(i)  I64Load32U (4*(i))(A); I64Load32U (4*(i))(B); I64Mul
#define TERM4(i) TERM(i); TERM(i+1); I64Add; TERM(i+2); I64Add; TERM(i+3); I64Add

// Moves the word on the stack into HIGH and LOW.
#define SPILL \
	Tee SUM; I64Const $30; I64ShrU; Get HIGH; I64Add; Set HIGH; \
	Get SUM; I64Const $0x3fffffff; I64And; Get LOW; I64Add; Set LOW

TEXT ·dot(SB), NOSPLIT, $0-64
	MOVD a_base+0(FP), A
	MOVD b_base+24(FP), B
	I64Load a_len+8(FP); LIMIT(END, A, 2)
	MOVD $0, HIGH
	MOVD $0, LOW
	SHORT_BY(60)
	WHILE_BELOW(A, STOP)
		TERM4(0); TERM4(4); I64Add; TERM4(8); I64Add; TERM4(12); I64Add; SPILL
		STEP(A, 64); STEP(B, 64)
	END_BELOW(A, STOP)
	MOVD $0, SUM
	SHORT_BY(12)
	WHILE_BELOW(A, STOP)
		TERM4(0); Get SUM; I64Add; Set SUM
		STEP(A, 16); STEP(B, 16)
	END_BELOW(A, STOP)
	WHILE_BELOW(A, END)
		TERM(0); Get SUM; I64Add; Set SUM
		STEP(A, 4); STEP(B, 4)
	END_BELOW(A, END)
	Get SUM; Get LOW; I64Add; MOVD $0, LOW; SPILL
	MOVD HIGH, high+48(FP)
	MOVD LOW, low+56(FP)
	RET

#define WIDE(i)  I64Load (8*(i))(A); I64Load (8*(i))(B); I64Mul; I64Add
#define WIDE4(i) WIDE(i); WIDE(i+1); WIDE(i+2); WIDE(i+3)

TEXT ·dotSigned(SB), NOSPLIT, $0-56
	MOVD a_base+0(FP), A
	MOVD b_base+24(FP), B
	I64Load a_len+8(FP); LIMIT(END, A, 3)
	MOVD $0, SUM
	SHORT_BY(56)
	WHILE_BELOW(A, STOP)
		I64Const $0; WIDE4(0); WIDE4(4); Get SUM; I64Add; Set SUM
		STEP(A, 64); STEP(B, 64)
	END_BELOW(A, STOP)
	WHILE_BELOW(A, END)
		Get SUM; WIDE(0); Set SUM
		STEP(A, 8); STEP(B, 8)
	END_BELOW(A, END)
	MOVD SUM, ret+48(FP)
	RET

// shifted[b[i].Place] += VALUE·b[i].Value
#define ADD_DIGIT(i) \
	I64Load (16*(i))(B); LIMIT(CELL, BASE, 3); \
	AT(CELL); I64Load (CELL); I64Load (16*(i)+8)(B); Get VALUE; I64Mul; I64Add; I64Store $0

TEXT ·scatter(SB), NOSPLIT, $0-72
	MOVD sums_base+0(FP), SUMS
	MOVD a_base+24(FP), A
	MOVD b_base+48(FP), FIRST
	I64Load a_len+32(FP); LIMIT(LAST, A, 4)
	I64Load b_len+56(FP); LIMIT(END, FIRST, 4)
	SHORT_BY(48)
	WHILE_BELOW(A, LAST)
		I64Load (A); LIMIT(BASE, SUMS, 3)
		MOVD 8(A), VALUE
		MOVD FIRST, B
		WHILE_BELOW(B, STOP)
			ADD_DIGIT(0); ADD_DIGIT(1); ADD_DIGIT(2); ADD_DIGIT(3)
			STEP(B, 64)
		END_BELOW(B, STOP)
		WHILE_BELOW(B, END)
			ADD_DIGIT(0)
			STEP(B, 16)
		END_BELOW(B, END)
		STEP(A, 16)
	END_BELOW(A, LAST)
	RET

#define ANY(i)  I64Load (8*(i))(STOP); I64Or
#define ANY4(i) ANY(i); ANY(i+1); ANY(i+2); ANY(i+3)

// The first loop passes over eight zeros at a time.
TEXT ·lastNonzero(SB), NOSPLIT, $0-32
	MOVD a_base+0(FP), A
	I64Load a_len+8(FP); LIMIT(END, A, 3)
	SHORT_BY(64)
	WHILE_BELOW(A, STOP)
		I64Const $0; ANY4(0); ANY4(4); I64Eqz; Not; BrIf $1
		MOVD STOP, END; STEP(STOP, -64)
	END_BELOW(A, STOP)
	WHILE_BELOW(A, END)
		STEP(END, -8)
		I64Load (END); I64Eqz; Not
		If
			STEP(END, 8); Br $2
		End
	END_BELOW(A, END)
	Get SP; Get END; Get A; I64Sub; I64Const $3; I64ShrU; I64Const $1; I64Sub; I64Store ret+24(FP)
	RET

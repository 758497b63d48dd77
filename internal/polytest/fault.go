package polytest

import (
	"testing"

	"eliminant/algebra/fault"
)

// WantArgumentFault fails the test unless call panics with a [fault.Argument].
func WantArgumentFault(t *testing.T, call func()) {
	t.Helper()
	defer func() {
		cause := recover()
		if _, ok := cause.(fault.Argument); !ok {
			t.Errorf("got the panic %#v, want a fault.Argument", cause)
		}
	}()
	call()
}

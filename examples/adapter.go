// The whole protocol by hand, around an archive that keeps every Pareto point, minimising.
//
//	go build -o adapter examples/adapter.go && paretocheck fuzz --exec ./adapter
package main

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
)

// Value is a double that may be infinite, which JSON has no number for.
type Value float64

func (v *Value) UnmarshalJSON(text []byte) error {
	x, err := strconv.ParseFloat(strings.Trim(string(text), `"`), 64)
	*v = Value(x)
	return err
}

func (v Value) MarshalJSON() ([]byte, error) {
	if math.IsInf(float64(v), 0) {
		return json.Marshal(map[bool]string{true: "Infinity", false: "-Infinity"}[v > 0])
	}
	return json.Marshal(float64(v))
}

func atLeastAsGood(a, b []Value) bool {
	for i := range a {
		if a[i] > b[i] {
			return false
		}
	}
	return true
}

func add(members [][]Value, point []Value) [][]Value {
	kept := [][]Value{point}
	for _, member := range members {
		if atLeastAsGood(member, point) {
			return members
		}
		if !atLeastAsGood(point, member) {
			kept = append(kept, member)
		}
	}
	return kept
}

func main() {
	requests, members := json.NewDecoder(os.Stdin), [][]Value{}
	for {
		var request struct {
			Op     string
			Points [][]Value
		}
		if requests.Decode(&request) != nil {
			return
		}
		switch request.Op {
		case "hello":
			fmt.Println(`{"protocol":1,"name":"Go archive","claims":["pareto-front"],"accepts":{"senses":["min"],"maxSamples":300}}`)
		case "reset":
			members = [][]Value{}
			fmt.Println(`{"ok":true}`)
		default:
			for _, point := range request.Points {
				members = add(members, point)
			}
			reply, _ := json.Marshal(map[string][][]Value{"archive": members})
			fmt.Println(string(reply))
		}
	}
}

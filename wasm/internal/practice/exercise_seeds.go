package practice

import (
	"slices"
	"strconv"
	"strings"

	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
)

// IsDrawable reports whether seeds give exercises of the task.
func IsDrawable(op string) bool { return subjects[op].draw != nil }

// mixed lists the tasks that a seed goes through when no topic is named. It is frozen with the seeds.
var mixed = []string{"gcd", "resultant", "conditions", "factor", "divide", "ascending", "partial-fractions"}

// Levels lists the levels of seeded exercises.
var Levels = []string{"1", "2", "3"}

// Drawn returns the exercise at the given place, from 0, of the series that the link's seed starts.
// With no op, the series goes through several tasks. An unknown level is the first.
func Drawn(l link.Link, place int) Exercise {
	topic := WithTopic(link.Link{}, TopicOf(l)).Request
	if topic.Modulus != "" {
		topic.Modulus = l.Modulus
	}
	if !IsDrawable(topic.Op) {
		topic = request.Request{Op: mixed[(newDice(l.Seed).below(len(mixed))+place)%len(mixed)]}
	}
	level := max(slices.Index(Levels, l.Level), 0) + 1
	d := newDice(topic.Op + " " + strconv.Itoa(level) + " " + strconv.Itoa(place) + " " + l.Seed)
	return Exercise{subjects[topic.Op].draw(d, level, topic)}
}

// Topics lists what seeds give exercises on, in the order of the tasks: an op, or an op and a variant,
// as in "factor real".
func Topics() (topics []string) {
	for _, t := range task.All {
		if IsDrawable(t.Op) {
			topics = append(topics, t.Op)
		}
		for _, variant := range subjects[t.Op].variants {
			topics = append(topics, t.Op+" "+variant)
		}
	}
	return topics
}

// TopicOf returns the topic of a link with a seed.
func TopicOf(l link.Link) string {
	switch variants := subjects[l.Op].variants; {
	case l.Modulus != "" && slices.Contains(variants, modulo):
		return l.Op + " " + modulo
	case l.Numbers != modulo && slices.Contains(variants, l.Numbers):
		return l.Op + " " + l.Numbers
	}
	return l.Op
}

// The variant modulo works with usualModulus, unless a link names another.
const (
	modulo       = "modulo"
	usualModulus = "5"
)

// WithTopic returns l with the fields that name the topic.
func WithTopic(l link.Link, topic string) link.Link {
	l.Op, l.Numbers, _ = strings.Cut(topic, " ")
	l.Modulus = ""
	if l.Numbers == modulo {
		l.Numbers, l.Modulus = "", usualModulus
	}
	return l
}

// TopicTitle words a topic.
func TopicTitle(topic string, lang words.Lang) string {
	if op, numbers, found := strings.Cut(topic, " "); found {
		return lang.String("topic."+numbers, lang.String("title."+op))
	}
	return lang.String("title." + topic)
}

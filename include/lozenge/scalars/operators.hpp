#pragma once

#include <concepts>
#include <type_traits>

#include "lozenge/text/formula.hpp"

// The compound assignments of every mathematical object are derived here: `a *= b` exists wherever `a * b` has the
// type of `a`. A type that can do better in place supplies a member instead.
namespace lozenge {

namespace detail {
// It repeats `HasFormula` because a concept keeps its first answer, and an operator may be used before a type's
// `formula` is declared.
template <class T>
concept MathematicalObject = std::is_class_v<T> && !std::is_const_v<T> && requires(const T& value) {
  formula(value, Style::text);
};
}  // namespace detail

// clang-format off
template <class A, class B>
requires(!requires(A a, B b) { a.operator+=(b); }) && detail::MathematicalObject<A> &&
    requires(A a, B b) { { a + b } -> std::same_as<A>; }
A& operator+=(A& a, const B& b) { return a = a + b; }

template <class A, class B>
requires(!requires(A a, B b) { a.operator-=(b); }) && detail::MathematicalObject<A> &&
    requires(A a, B b) { { a - b } -> std::same_as<A>; }
A& operator-=(A& a, const B& b) { return a = a - b; }

template <class A, class B>
requires(!requires(A a, B b) { a.operator*=(b); }) && detail::MathematicalObject<A> &&
    requires(A a, B b) { { a * b } -> std::same_as<A>; }
A& operator*=(A& a, const B& b) { return a = a * b; }

template <class A, class B>
requires(!requires(A a, B b) { a.operator/=(b); }) && detail::MathematicalObject<A> &&
    requires(A a, B b) { { a / b } -> std::same_as<A>; }
A& operator/=(A& a, const B& b) { return a = a / b; }

template <detail::MathematicalObject A>
requires requires(A a) { { -a } -> std::same_as<A>; }
A operator+(const A& a) { return a; }
// clang-format on

/// An exponent must be an integer. This overload is deleted because C++ would silently round 0.5 to 0.
template <std::floating_point Exponent, detail::MathematicalObject Base>
void pow(const Base& base, Exponent exponent) = delete;

}  // namespace lozenge

// The little that the tests need of a framework. A failed check ends the program.
#pragma once

#include <cstdlib>
#include <iostream>
#include <string>

inline std::string &current_case() {
    static std::string name;
    return name;
}

inline void check(bool holds, const char *claim, const char *file, int line) {
    if (holds) return;
    std::cerr << file << ":" << line << ": failed: " << claim << "\n";
    if (!current_case().empty()) std::cerr << "in the case: " << current_case() << "\n";
    std::exit(1);
}

template <class Exception, class Body> bool throws(Body body) {
    try {
        body();
    } catch (const Exception &) {
        return true;
    }
    return false;
}

#define CHECK(...) check((__VA_ARGS__), #__VA_ARGS__, __FILE__, __LINE__)
#define CHECK_THROWS(Exception, ...) CHECK(throws<Exception>([&] { (void)(__VA_ARGS__); }))

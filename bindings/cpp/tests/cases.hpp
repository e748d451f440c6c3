// Reads the files in tests/cases/, which hold one JSON value on each line.
#pragma once

#include <algorithm>
#include <fstream>
#include <string>
#include <vector>

#include "check.hpp"

struct Json {
    /// A string, or else a number, true, false or null as it is written.
    std::string text;
    std::vector<std::string> keys;
    std::vector<Json> items;

    bool has(const std::string &key) const { return std::count(keys.begin(), keys.end(), key) > 0; }
    const Json &operator[](const std::string &key) const {
        return items.at(std::find(keys.begin(), keys.end(), key) - keys.begin());
    }
    std::size_t number() const { return std::stoul(text); }
    std::string joined() const {
        std::string all;
        for (const Json &item : items) all += (all.empty() ? "" : ",") + item.text;
        return all;
    }
};

inline Json read_json(std::istream &in) {
    Json value;
    const int first = (in >> std::ws).get();
    if (first == '"') {
        for (char c; in.get(c) && c != '"'; value.text += c) {
            if (c != '\\') continue;
            CHECK(in.get(c) && (c == 'n' || c == '\\' || c == '"'));
            if (c == 'n') c = '\n';
        }
    } else if (first == '[' || first == '{') {
        while ((in >> std::ws).peek() != (first == '[' ? ']' : '}')) {
            if (first == '{') {
                value.keys.push_back(read_json(in).text);
                CHECK(in.get() == ':');
            }
            value.items.push_back(read_json(in));
            if (in.peek() == ',') in.get();
        }
        in.get();
    } else {
        for (in.unget(); in.peek() != ',' && in.peek() != ']' && in.peek() != '}';) {
            CHECK(in.good());
            value.text += static_cast<char>(in.get());
        }
    }
    return value;
}

/// Runs a test on each case of a file, and checks that none has gone missing.
template <class Test> void each_case(const std::string &name, int at_least, Test test) {
    std::ifstream file("tests/cases/" + name + ".jsonl");
    int count = 0;
    for (; (file >> std::ws).good(); count++) {
        const Json one = read_json(file);
        current_case() = one["name"].text;
        test(one);
    }
    current_case().clear();
    CHECK(count >= at_least);
}

#include "ui/motion/highlighter.h"

namespace servodesk::ui {

Highlighter::Highlighter(Notation notation, QTextDocument* document) : QSyntaxHighlighter(document) {
    const auto add = [this](const char* pattern, QColor Colors::* color) {
        rules_.push_back({QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption), color});
    };
    if (notation == Notation::Gcode) {
        add(R"([GM]\s*\d+)", &Colors::accent);
        add(R"(\([^)]*\)?|;.*|^\s*N\d+)", &Colors::muted);
        return;
    }
    add(R"((?<![\w\[.])(0x[0-9a-f]+|\d+\.?\d*(e[-+]?\d+)?)\b)", &Colors::good);
    if (notation == Notation::Recipe) {
        add(R"(^\s*(wait|cycles|print|gcode)\b|\bwithin\b)", &Colors::accent);
        add("#.*", &Colors::muted);
    } else {
        add(R"(^\s*\[[^\]]*\])", &Colors::accent);
        add(R"((^|\s)(;|#|//).*)", &Colors::muted);
    }
}

void Highlighter::highlightBlock(const QString& text) {
    for (const Rule& rule : rules_) {
        for (const QRegularExpressionMatch& match : rule.pattern.globalMatch(text)) {
            setFormat(static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedLength()),
                      colors().*rule.color);
        }
    }
}

}  // namespace servodesk::ui

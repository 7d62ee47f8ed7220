#pragma once

#include <QRegularExpression>
#include <QSyntaxHighlighter>

#include "ui/theme/theme.h"

namespace servodesk::ui {

enum class Notation { Recipe, Ini, Gcode };

/// Colours a text by its notation, in the theme of the moment. It belongs to `document`.
class Highlighter : public QSyntaxHighlighter {
public:
    Highlighter(Notation notation, QTextDocument* document);

protected:
    void highlightBlock(const QString& text) override;

private:
    struct Rule {
        QRegularExpression pattern;
        QColor Colors::* color;
    };

    std::vector<Rule> rules_;  ///< a later one paints over an earlier one
};

}  // namespace servodesk::ui

#pragma once

#include <QRegularExpression>
#include <QSyntaxHighlighter>

#include "ui/theme/theme.h"

namespace servodesk::ui {

enum class Notation { Recipe, Ini, Gcode };

/// Colours a text by its notation, and follows the theme. It belongs to `document`.
class Highlighter : public QSyntaxHighlighter {
public:
    Highlighter(Notation notation, QTextDocument* document);
    void followTheme();

protected:
    void highlightBlock(const QString& text) override;

private:
    struct Rule {
        QRegularExpression pattern;
        QColor Colors::* color;
    };

    std::vector<Rule> rules_;  ///< a later one paints over an earlier one
    Theme theme_ = currentTheme();
};

}  // namespace servodesk::ui

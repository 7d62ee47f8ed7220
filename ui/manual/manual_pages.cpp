#include "ui/manual/manual_pages.h"

#include <map>

#include <QDir>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>
#include <QUrl>

#include "protocols/base/text.h"

namespace servodesk::ui::manual {

QString placeOfTopic(const QString& topic) {
    static const std::map<QString, QString> kPlaces{
        {"start", kFrontPage},
        {"setup", "docs/setup.md"},
        {"setup/testing", "docs/setup.md#testing"},
        {"setup/simulator", "docs/simulator.md"},
        {"setup/address-map", "docs/setup.md#address-map"},
        {"parameters", "docs/parameters.md"},
        {"tuning", "docs/tuning.md"},
        {"tuning/response", "docs/tuning-response.md"},
        {"tuning/predict", "docs/tuning-response.md#predict"},
        {"tuning/autotune", "docs/tuning-response.md#autotune"},
        {"tuning/report", "docs/tuning-response.md#report"},
        {"tuning/camming", "docs/camming4.md#tuning-the-regulator"},
        {"motion", "docs/motion-workspace.md"},
        {"motion/recipe", "docs/recipes.md"},
        {"motion/gcode", "docs/interpolator.md"},
        {"motion/plc", "docs/plc.md"},
        {"motion/modbus", "docs/modbus.md"},
        {"motion/configuration", "docs/tgm-ini.md"},
        {"motion/timers", "docs/motion-core.md#in-the-window"},
        {"cams", "docs/cams.md"},
        {"bus", "docs/bus-workspace.md"},
        {"cia402", "docs/cia402.md"},
        {"cia402/units", "docs/cia402-reference.md#units"},
        {"canopen", "docs/canopen.md#the-canopen-workspace"},
        {"jog", "docs/tgz.md#test-motions-and-the-watchdog"},
        {"variables", "docs/modbus.md"},
        {"oscilloscope", "docs/oscilloscope.md"},
        {"traffic", "docs/window.md#traffic-log-and-journal"},
        {"journal", "docs/window.md#traffic-log-and-journal"}};
    const auto found = kPlaces.find(topic);
    return found == kPlaces.end() ? QString() : found->second;
}

QStringList pages() {
    const QString front = textOf(kFrontPage).value_or(QString());
    std::multimap<qsizetype, QString> byPlaceInIndex;
    for (const QString& name : QDir(resourceOf("docs"), "*.md").entryList()) {
        byPlaceInIndex.emplace(front.lastIndexOf("(docs/" + name + ")"), "docs/" + name);
    }
    QStringList all{kFrontPage};
    for (const auto& [place, page] : byPlaceInIndex) {
        all << page;
    }
    return all;
}

QString titleOf(const QString& page) {
    const QString line = textOf(page).value_or(QString()).section(u'\n', 0, 0);
    return page.endsWith(".md") && line.startsWith("# ") ? line.mid(2).remove(u'`') : page.section(u'/', -1);
}

QString resourceOf(const QString& page) {
    return ":/manual/" + page;
}

Result<QString> textOf(const QString& page) {
    QFile file(resourceOf(page));
    if (!QFileInfo(file).isFile() || !file.open(QIODevice::ReadOnly)) {
        return fail(Cause::File, Text::tr("The manual has no page %1.").arg(page.toStdString()));
    }
    return QString::fromUtf8(file.readAll());
}

bool isOnTheWeb(const QString& link) {
    return link.startsWith("https://") || link.startsWith("http://");
}

QString resolve(const QString& page, const QString& link) {
    return QUrl("manual:/" + page).resolved(QUrl(link)).toString(QUrl::RemoveScheme).mid(1);
}

Result<> load(const QString& page, QTextDocument& document) {
    // The only HTML in the pages, which is there to give a picture its width on the web.
    static const QRegularExpression kPictureTag(R"re(<img src="([^"]+)"[^>]*>)re");
    return textOf(page).map([&](QString text) {
        if (page.endsWith(".md")) {
            text.replace(kPictureTag, "![picture](\\1)");
            document.setMarkdown(text, QTextDocument::MarkdownFeatures(QTextDocument::MarkdownDialectGitHub) |
                                           QTextDocument::MarkdownNoHTML);
        } else {
            document.setMarkdown("~~~~\n" + text + "\n~~~~");
        }
    });
}

int positionOf(const QString& anchor, const QTextDocument& document) {
    static const QRegularExpression kLeftOut(R"([^\w\- ])", QRegularExpression::UseUnicodePropertiesOption);
    std::map<QString, int> uses;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0) {
            const QString name = block.text().toLower().remove(kLeftOut).replace(u' ', u'-');
            const int earlier = uses[name]++;
            if (anchor == (earlier == 0 ? name : name + u'-' + QString::number(earlier))) {
                return block.position();
            }
        }
    }
    return -1;
}

}  // namespace servodesk::ui::manual

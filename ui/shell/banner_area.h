#pragma once

#include <functional>
#include <map>

#include <QCoreApplication>
#include <QScrollArea>

#include "app/device/device.h"

class QVBoxLayout;

namespace servodesk::ui {

struct Banner {
    const char* name;  ///< the object name; its button's is that plus "Action"
    Severity severity = Severity::Information;
    QString text;
    QString actionLabel;
    std::function<void()> action;
};

/// Messages that block nothing. However many there are, they take only a few lines.
class BannerArea : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(BannerArea)

public:
    explicit BannerArea(Scheduler& scheduler, QWidget* parent = nullptr);

    /// Conditions that hold now, most urgent first. They stay until a later call leaves them out.
    void setConditions(const std::vector<Banner>& banners);
    /// Information fades by itself; warnings and errors stay until dismissed.
    void post(Severity severity, const QString& text);
    /// Stays until it is taken up or dismissed, or until the next offer.
    void offer(const Banner& banner);
    /// Of what was posted or offered.
    void dismissNotices(const std::function<bool(const QString& text)>& isOutdated);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* makeRow(const Banner& banner);
    void addNotice(const QString& text, QWidget* row);
    void offerDismissingAll();
    void dismiss(const QString& text);
    void fitHeight();

    QVBoxLayout* rows_;
    std::vector<Banner> conditions_;
    std::vector<QWidget*> conditionRows_;
    std::map<QString, QWidget*> noticeRows_;
    QString fadingText_;
    QString offeredText_;
    Timer fade_;
};

}  // namespace servodesk::ui

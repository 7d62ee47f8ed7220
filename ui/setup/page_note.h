#pragma once

#include <QCoreApplication>

#include "ui/fields/device_view.h"

namespace servodesk::ui {

class LinkButton;
class Remark;

/// One line that says why the fields of a page are read-only or disabled.
class PageNote : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(PageNote)

public:
    PageNote(Device& device, std::function<void()> openAddressMap);
    /// `page` must outlive the note, or be replaced first.
    void explain(const QWidget* page);

protected:
    void refresh() override;

private:
    std::vector<ParameterRef> shownParameters() const;
    QString whyReadOnly(const std::vector<ParameterRef>& parameters) const;

    const QWidget* page_ = nullptr;
    Remark* access_;
    Remark* unknown_;
    LinkButton* link_;
};

}  // namespace servodesk::ui

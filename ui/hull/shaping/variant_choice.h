#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QComboBox;

namespace evolute {

/// Chooses the variant that is in use and the one to compare it with, and makes, renames and deletes them.
class VariantChoice : public QWidget {
    Q_OBJECT

public:
    explicit VariantChoice(Document& document);

signals:
    /// The index of the variant to compare with, or −1 for none.
    void comparedChanged(int index);

private:
    void follow();
    void askForName(bool isNew);

    Document& m_document;
    QComboBox* m_inUse;
    QComboBox* m_compared;
    QString m_comparedName;
    QString m_usedName;
};

} // namespace evolute

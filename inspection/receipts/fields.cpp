#include "inspection/receipts/fields.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/table/spelling.h"

#include <unordered_map>
#include <vector>

namespace lotgate::receipts {
namespace {

constexpr std::size_t longestHeading = 200;

struct Vocabulary {
    std::string_view name;
    /// Keys, the surest first. What was ordered or accepted is never taken for what arrived, and a running row number
    /// is no receipt line.
    std::vector<std::string_view> ranks;
};

const Vocabulary& vocabularyOf(Field field) {
    static const std::array<Vocabulary, allFields.size()> all{{
        {"part",
         {"part partno partnumber partnr partnum partcode pn itemcode itemno itemnumber itemid material materialno "
          "materialnumber materialcode matnr productcode productno productnumber articleno articlenumber sku "
          "materialnummer artikelnummer artikelnr 物料编码 物料代码 物料编号 物料号 存货编码 存货编号 料号 品号 零件号 "
          "产品编码 产品编号 商品编码 商品编号",
          "orderingcode mpn mfrpartno manufacturerpartno manufacturerpartnumber supplierpartno supplierpartnumber "
          "model modelno product article artikel 物料 型号 规格型号 产品型号",
          "item 产品"}},
        {"supplier",
         {"suppliername vendorname nameofsupplier nameofvendor lieferantenname 供应商名称 供应商全称",
          "supplier vendor lieferant 供应商 供货单位 供货商 厂商 供應商", "contact partner receivefrom 供应商简称",
          "suppliercode supplierno supplierid vendorcode vendorno vendorid vendoraccount lifnr 供应商编码 供应商代码"}},
        {"lot",
         {"supplierlot supplierlotno supplierlotnumber supplierbatch supplierbatchno supplierbatchnumber vendorlot "
          "vendorlotno vendorlotnumber vendorbatch vendorbatchno lieferantencharge 供应商批次号 供应商批号 供应商批次",
          "lot lotno lotnumber lotnr lotnum lotcode lotid batch batchno batchnumber batchnr batchid batchcode "
          "lotserialnumber lotserialno lotserial lotbatch batchlot charge charg chargennummer 批号 批次 批次号 批號",
          "生产批号"}},
        {"quantity",
         {"receivedquantity receivedqty quantityreceived qtyreceived receiptqty receiptquantity deliveredquantity "
          "deliveredqty quantitydelivered qtydelivered quantitydone qtydone 实收数量 到货数量 收货数量 實收數量",
          "quantity qty qtyinunitofentry qtyinunofentry quantityinunitofentry lotsize lotquantity lotqty menge 数量 "
          "入库数量 數量",
          "done 送货数量"}},
        {"received",
         {"received receiveddate datereceived receivedon receivedat receiptdate dateofreceipt goodsreceiptdate grdate "
          "grndate arrivaldate effectivedate dateoftransfer eingangsdatum 到货日期 收货日期 到货时间 收货时间",
          "postingdate pstngdate budat buchungsdatum 过账日期 入库日期 入库时间", "date datum 日期",
          "deliverydate transactiondate documentdate docdate lieferdatum 单据日期 业务日期 送货日期"}},
        {"receipt",
         {"receipt receiptno receiptnumber receiptnr receiptid goodsreceipt goodsreceiptno goodsreceiptnumber "
          "purchasereceipt grn grnno grnnumber grno grnumber materialdocument materialdoc matdoc mblnr materialbeleg "
          "transfer 到货单号 入库单号 收货单号 收料单号 物料凭证",
          "document documentno documentnumber docno voucherno belegnummer 单据编号 单据号 单号 單據編號", "reference",
          "id deliverynote deliverynoteno 送货单号"}},
        {"line",
         {"line lineno linenumber linenr linenum receiptline receiptlineno lineitem materialdocitem matdocitem "
          "materialdocumentitem zeile 行号 分录号 行项目 行號",
          "pos position", "item"}},
        {"pack-size",
         {"packsize packqty packquantity cartonqty cartonquantity qtypercarton unitspercarton qtyperbox 每箱数量 "
          "装箱数量"}},
        {"unit",
         {"unitofentry eun uom unitofmeasure mengeneinheit 计量单位 单位 單位",
          "unit baseunitofmeasure bun stockuom einheit 主计量 主计量单位 库存单位 基本单位"}},
        {"movement", {"movementtype mvt mvmttype mvttype bwart bewegungsart 移动类型"}},
        {"status", {"status state documentstatus docstatus 单据状态 状态"}},
    }};
    return all.at(static_cast<std::size_t>(field));
}

std::unordered_map<std::string_view, Ranks> indexOfKeys() {
    std::unordered_map<std::string_view, Ranks> index;
    for (const Field field : allFields) {
        int rank = 0;
        for (std::string_view words : vocabularyOf(field).ranks) {
            while (!words.empty()) {
                const std::string_view word = words.substr(0, words.find(' '));
                index[word][field] = rank;
                words.remove_prefix(std::min(word.size() + 1, words.size()));
            }
            ++rank;
        }
    }
    return index;
}

/// The heading, then without what ERPNext, Odoo and people add: "Batch No (Items)", "Operations/Product", "Qty (pcs)".
std::vector<std::string> keysOf(std::string_view heading) {
    std::string text = table::narrowed(heading);
    std::vector<std::string> keys{table::keyOf(text)};
    if (const auto open = text.find_first_of("(["); open != std::string::npos) {
        const std::string remark = table::keyOf(text.substr(open));
        if (countsPieces(remark) || table::isAmong(remark, "items item purchasereceiptitem yyyymmdd")) {
            text.resize(open);
            keys.push_back(table::keyOf(text));
        }
    }
    if (const auto slash = text.find('/'); slash != std::string::npos) {
        const std::string before = table::keyOf(text.substr(0, slash));
        const std::string after = table::keyOf(text.substr(slash + 1));
        if (table::isAmong(before, "operations detailedoperations stockmoves movelines")) {
            keys.push_back(after);
        }
    }
    // One heading in two languages: "供应商 Supplier".
    std::string latin = keys.back();
    std::string chinese = keys.back();
    std::erase_if(latin, [](char byte) { return !table::isAscii(byte); });
    std::erase_if(chinese, table::isAscii);
    if (!latin.empty() && !chinese.empty()) {
        keys.push_back(latin + " " + chinese);
    }
    return keys;
}

} // namespace

std::string_view nameOf(Field field) {
    return vocabularyOf(field).name;
}

Field parseField(std::string_view name) {
    std::vector<std::string> names;
    for (const Field field : allFields) {
        if (nameOf(field) == asciiLower(trimmed(name))) {
            return field;
        }
        names.emplace_back(nameOf(field));
    }
    throw Refusal(phrase("unknown field %1; the fields are %2", inQuotes(name), joined(names, ", ")));
}

Ranks ranksOf(std::string_view heading) {
    static const auto index = indexOfKeys();
    Ranks ranks;
    if (heading.size() > longestHeading) {
        return ranks;
    }
    for (const std::string& key : keysOf(heading)) {
        // Both halves of a heading in two languages must agree: "应收数量 Qty" is what was due.
        const auto space = key.find(' ');
        const auto first = index.find(std::string_view(key).substr(0, space));
        const auto second = index.find(std::string_view(key).substr(space + 1));
        for (const Field field : allFields) {
            if (!ranks[field] && first != index.end() && second != index.end() && first->second[field]) {
                ranks[field] = second->second[field];
            }
        }
    }
    return ranks;
}

bool countsPieces(std::string_view unit) {
    return table::isAmong(table::keyOf(unit), "pc pcs pce piece pieces ea each unit units un no nos st stk stck stück "
                                              "stÜck h87 c62 个 片 只 件 块 台 個 塊 pcs个");
}

} // namespace lotgate::receipts

package org.vigil.imports;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The tables of 100,000 patients have about 2.3 million rows, and unpack to about 400 MB as a workbook.
 *
 * @param maxRows of one import, over all its sheets
 * @param maxUnpacked of one workbook
 */
@ConfigurationProperties("vigil.imports")
record ImportLimits(
        @DefaultValue("10000000") int maxRows,
        @DefaultValue("1GB") DataSize maxUnpacked) {}
